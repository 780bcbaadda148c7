/** The progress bar. It appears only if standard error is a terminal; notices appear anyway. */
import { Format, type Options, SingleBar } from 'cli-progress';
import { isTerminal } from '../terminal';

export interface ProgressCounts {
  total: number;
  done: number;
  solved: number;
}

/** A line on standard error that is redrawn four times a second. */
export class StatusLine {
  private readonly bar: SingleBar | undefined;

  constructor(text: (options: Options) => string) {
    if (!isTerminal(process.stderr)) return;
    this.bar = new SingleBar({
      format: text,
      barsize: 24,
      fps: 4,
      clearOnComplete: true,
      // Truncate long lines. The default turns off the terminal's wrapping, which a kill would leave turned off.
      linewrap: true,
      gracefulExit: false,
    });
    this.bar.start(1, 0);
  }

  notify(text: string): void {
    this.bar?.stop();
    console.error(text);
    this.bar?.start(1, 0);
  }

  stop(): void {
    this.bar?.stop();
  }
}

export class Progress extends StatusLine {
  constructor(private readonly counts: ProgressCounts) {
    const start = performance.now();
    // A resumed batch starts with these, which say nothing about its pace.
    const doneBefore = counts.done;
    super(
      (options) => `[${Format.BarFormat(counts.done / counts.total, options)}] ${figures(counts, start, doneBefore)}`,
    );
  }

  count(solved: boolean): void {
    this.counts.done++;
    if (solved) this.counts.solved++;
  }
}

function figures({ total, done, solved }: ProgressCounts, start: number, doneBefore: number): string {
  const secondsEach = (performance.now() - start) / 1000 / (done - doneBefore);
  const left = done > doneBefore ? `, ${duration(secondsEach * (total - done))} left` : '';
  return `${done}/${total}, ${solved} solved${left}`;
}

export function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
