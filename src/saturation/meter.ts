import type { Degree, KeptClause } from '../clause/kept-clause';
import type { RedundancyObserver } from '../redundancy/observer';
import type { WorkCounter } from '../term/work';
import { Finished, type SearchControl } from './control';
import type { Statistics } from './statistics';

const WORK_BETWEEN_REPORTS = 20_000;

/**
 * A large input takes much work before the first given clause. Its search gets a *lead-in*: it does not pause until it
 * has done this many times that work.
 */
const LEAD_IN_FACTOR = 3;
const LEAST_WORK_FOR_LEAD_IN = 1000;

/** Brings the work done into the statistics, reports progress, and ends the search at the work limit. */
export class Meter {
  readonly statistics: Statistics;
  readonly observer: RedundancyObserver | undefined;
  private readonly workBefore: number;
  private readonly givenBefore: number;
  private workBeforeGiven = 0;
  private nextReport = 0;

  /** Hooks into the work counter until `stop`, so that the limit also interrupts a long step. */
  constructor(
    readonly work: WorkCounter,
    private readonly control: SearchControl,
  ) {
    this.statistics = control.statistics;
    this.observer = control.observer;
    this.workBefore = control.statistics.work;
    this.givenBefore = control.statistics.given;
    work.onPoll = () => this.checkLimit();
  }

  stop(): void {
    this.work.onPoll = undefined;
    this.update();
  }

  noteKept(clause: KeptClause): void {
    this.observer?.admitted(clause);
    this.control.onKept?.(clause);
  }

  countGiven(): void {
    this.statistics.given++;
    this.report();
  }

  countDeferred(clause: KeptClause): void {
    this.statistics.deferred++;
    this.observer?.deferred?.(clause, clause.highDegree as Degree);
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

  private report(): void {
    this.update();
    this.nextReport = this.statistics.work + WORK_BETWEEN_REPORTS;
    this.control.onProgress?.(this.statistics);
  }

  private update(): void {
    this.statistics.work = this.workBefore + this.work.units();
  }
}
