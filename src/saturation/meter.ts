import type { WorkCounter } from '../term/work';
import { Finished, type SearchControl } from './control';

const WORK_BETWEEN_REPORTS = 20_000;

/** Brings the work done into the statistics, reports progress, and ends the search at the work limit. */
export class Meter {
  private readonly workBefore: number;
  private nextReport = 0;

  constructor(
    private readonly work: WorkCounter,
    private readonly control: SearchControl,
  ) {
    this.workBefore = control.statistics.work;
  }

  update(): void {
    this.control.statistics.work = this.workBefore + this.work.units();
  }

  isPauseDue(): boolean {
    this.update();
    return this.control.statistics.work >= this.control.limits.pauseAt;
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
