/**
 * The limited resource strategy (LRS), after Riazanov and Voronkov: a conclusion is discarded if no queue will reach it in the
 * work that is left. Passive entries cost little here, so the gain is in what is discarded before it is simplified.
 */
import type { ClauseBuilder } from '../../clause/builder';
import type { TermBank } from '../../term/bank';
import { IntTable } from '../../term/ints';
import { atomOf } from '../../term/literal';
import type { ClauseQueues } from './queues';

/** The share of the planned work after which the pace of the search is taken as known. */
const WARM_UP = 0.04;
/** The share of it between two estimates of the limits. */
const INTERVAL = 0.01;

/** The limit on size before simplification is set so that it passes this share of what the weight limits pass. */
const COVERAGE = 0.9;
/** One in so many conclusions bypasses the size limit and is sampled, so that the limit can rise again. */
const SAMPLING = 8;
const LEAST_SAMPLES = 30;
const MAX_SIZE = 1 << 12;

export class LimitedResourceStrategy {
  hasDiscarded = false;
  private nextEstimate: number;
  private weightLimits: number[] = [];
  private sizeLimit = Infinity;
  /** By their size before simplification, how many sampled conclusions were within the weight limits. */
  private readonly sizes = new IntTable();
  private samples = 0;
  private seen = 0;
  /** The size of the current conclusion before simplification. */
  private size = 0;

  /** The search is planned to last `end` units of work. If it lasts longer, the plan is doubled. */
  constructor(
    private readonly bank: TermBank,
    private readonly queues: ClauseQueues,
    private end: number,
  ) {
    this.nextEstimate = end * WARM_UP;
  }

  update(): void {
    const done = this.bank.work.units();
    if (done < this.nextEstimate) return;
    while (done > this.end * (1 - WARM_UP)) this.end *= 2;
    this.nextEstimate = done + this.end * INTERVAL;
    this.weightLimits = this.queues.weightLimits((this.queues.selections * (this.end - done)) / done);
    if (this.samples < LEAST_SAMPLES) return;
    let size = 0;
    for (let covered = this.sizes.get(0); covered < COVERAGE * this.samples;) covered += this.sizes.get(++size);
    this.sizeLimit = size;
  }

  /** For a conclusion that has not been simplified yet. */
  discardsBySize({ literals }: ClauseBuilder): boolean {
    this.size = 0;
    for (let i = 0; i < literals.length; i++) this.size += this.bank.size(atomOf(literals.at(i)));
    if (++this.seen % SAMPLING === 0 || this.size <= this.sizeLimit) return false;
    this.hasDiscarded = true;
    return true;
  }

  /** For the conclusion that `discardsBySize` has just let through. */
  discardsByWeight(weights: Float64Array): boolean {
    const { weightLimits } = this;
    if (weightLimits.length === 0 || weightLimits[0] === Infinity) return false;
    let k = 0;
    while (k < weights.length && weights[k] > weightLimits[k]) k++;
    if (k === weights.length) {
      this.hasDiscarded = true;
      return true;
    }
    if (this.seen % SAMPLING === 0) {
      const size = Math.min(this.size, MAX_SIZE);
      this.sizes.set(size, this.sizes.get(size) + 1);
      this.samples++;
    }
    return false;
  }
}
