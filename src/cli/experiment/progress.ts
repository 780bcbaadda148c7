/** The progress bar. It appears only if standard error is a terminal; notices appear anyway. */
import { Format, SingleBar } from 'cli-progress';
import { isTerminal } from '../terminal';

export interface Tally {
  total: number;
  done: number;
  solved: number;
}

export class Progress {
  private readonly start = performance.now();
  /** A resumed batch starts with these, which say nothing about its pace. */
  private readonly doneBefore: number;
  private readonly bar: SingleBar | undefined;

  constructor(private readonly tally: Tally) {
    this.doneBefore = tally.done;
    if (!isTerminal(process.stderr)) return;
    this.bar = new SingleBar({
      format: (options) => `[${Format.BarFormat(tally.done / tally.total, options)}] ${this.figures()}`,
      barsize: 24,
      fps: 4,
      clearOnComplete: true,
      // Cuts a long line, where the default would change a setting of the terminal that a kill leaves changed.
      linewrap: true,
      gracefulExit: false,
    });
    this.bar.start(tally.total, tally.done);
  }

  count(solved: boolean): void {
    this.tally.done++;
    if (solved) this.tally.solved++;
  }

  notify(text: string): void {
    this.bar?.stop();
    console.error(text);
    this.bar?.start(this.tally.total, this.tally.done);
  }

  stop(): void {
    this.bar?.stop();
  }

  private figures(): string {
    const { total, done, solved } = this.tally;
    const secondsEach = (performance.now() - this.start) / 1000 / (done - this.doneBefore);
    const left = done > this.doneBefore ? `, ${duration(secondsEach * (total - done))} left` : '';
    return `${done}/${total}, ${solved} solved${left}`;
  }
}

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
