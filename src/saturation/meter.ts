import type { WorkCounter } from '../term/work';
import { Finished, type SearchControl } from './control';

const WORK_BETWEEN_REPORTS = 20_000;
/** The lead-in is so many times the work before the first given clause. */
const LEAD_IN_FACTOR = 3;
/** An input that takes less is small, and gets none. */
const LEAST_WORK_FOR_LEAD_IN = 1000;

/** Brings the work done into the statistics, reports progress, and ends the search at the work limit. */
export class Meter {
  private readonly workBefore: number;
  private readonly givenBefore: number;
  private workBeforeGiven = 0;
  private nextReport = 0;

  constructor(
    private readonly work: WorkCounter,
    private readonly control: SearchControl,
  ) {
    this.workBefore = control.statistics.work;
    this.givenBefore = control.statistics.given;
  }

  update(): void {
    this.control.statistics.work = this.workBefore + this.work.units();
  }

  isPauseDue(): boolean {
    const { statistics, limits } = this.control;
    this.update();
    if (statistics.given === this.givenBefore) this.workBeforeGiven = statistics.work;
    const isLarge = this.workBeforeGiven >= LEAST_WORK_FOR_LEAD_IN;
    const leadIn = isLarge ? Math.min(limits.longestLeadIn ?? 0, LEAD_IN_FACTOR * this.workBeforeGiven) : 0;
    return statistics.work >= Math.max(limits.pauseAt, leadIn);
  }

  checkLimit(): void {
    const { statistics, limits } = this.control;
    this.update();
    if (statistics.work >= limits.stopAt) throw new Finished({ kind: 'stopped' });
    if (statistics.work >= this.nextReport) this.report();
  }

  report(): void {
    const { statistics, onProgress } = this.control;
    this.update();
    this.nextReport = statistics.work + WORK_BETWEEN_REPORTS;
    onProgress?.(statistics);
  }
}
