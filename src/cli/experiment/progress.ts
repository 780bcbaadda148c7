/** The progress bar. It appears only if standard error is a terminal; notices appear anyway. */
import { Format, type Options, SingleBar } from 'cli-progress';
import type { SummaryRecord } from '../../experiment/batch/summary';
import { isSolved } from '../../experiment/status';
import { isTerminal } from '../terminal';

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

/** Shows a bar that follows `records` as the caller adds to it. */
export function showProgressBar(records: readonly SummaryRecord[], tasksToRun: number): StatusLine {
  const start = performance.now();
  // The records of a resumed batch count as done, but not towards the estimate of the time left.
  const doneBefore = records.length;
  const total = doneBefore + tasksToRun;
  return new StatusLine((options) => {
    const done = records.length;
    const secondsEach = (performance.now() - start) / 1000 / (done - doneBefore);
    const left = done > doneBefore ? `, ${duration(secondsEach * (total - done))} left` : '';
    const solved = records.filter(isSolved).length;
    return `[${Format.BarFormat(done / total, options)}] ${done}/${total}, ${solved} solved${left}`;
  });
}

export function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
