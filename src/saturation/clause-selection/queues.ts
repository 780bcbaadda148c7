import { BucketQueue, NO_ENTRY } from './bucket-queue';
import type { Layers } from './layers';

/** Clauses that subsume a hint get all but one of so many picks. With all, poor hints can slow a search tenfold. */
const HINT_ROUND = 4;

/**
 * The weight queues and the age queue, which take turns. Each passive entry lies in all of them, unless it follows from
 * theory axioms alone. Those are so prolific that they get a queue and a share of their own (Gleiss and Suda).
 */
export class ClauseQueues {
  /** How many entries the queues have given out. One that several have given out counts each time. */
  selections = 0;
  /** Entries are numbered by age, so the age queue is these two counters. */
  private oldest = NO_ENTRY;
  private newest = NO_ENTRY;
  private readonly byWeight: BucketQueue[];
  /** The queue for each pick of a round, spread evenly. The age queue has the number after the weight queues. */
  private readonly round: number[];
  private turn = 0;
  private readonly hinted = new BucketQueue();
  private readonly theory = new BucketQueue();
  private readonly theoryEntries = new Set<number>();

  /** `agePicks` is positive, which makes the selection fair. `theoryPicks` is in percent. */
  constructor(
    weightQueues: readonly { readonly picks: number }[],
    agePicks: number,
    private readonly theoryPicks = 0,
    readonly layers?: Layers,
  ) {
    this.byWeight = weightQueues.map(() => new BucketQueue());
    this.round = [...weightQueues.map(({ picks }) => picks), agePicks]
      .flatMap((picks, queue) => Array.from({ length: picks }, (_, i) => ({ queue, due: (i + 0.5) / picks })))
      .sort((a, b) => a.due - b.due)
      .map(({ queue }) => queue);
  }

  /** Returns a new entry. Without `weights` only the age queue has it. */
  add(weights: Float64Array | undefined): number {
    const entry = ++this.newest;
    if (weights !== undefined) for (let k = 0; k < weights.length; k++) this.byWeight[k].push(entry, weights[k]);
    return entry;
  }

  /** The entry lies in the hint queue besides the others. */
  addHinted(weights: Float64Array): number {
    const entry = this.add(weights);
    this.hinted.push(entry, weights.at(0) ?? 0);
    return entry;
  }

  addToTheoryQueue(weights: Float64Array): number {
    const entry = ++this.newest;
    this.theory.push(entry, weights.at(0) ?? 0);
    this.theoryEntries.add(entry);
    return entry;
  }

  /** The next entry of the queue whose turn it is, or `NO_ENTRY`. */
  pop(): number {
    const isTheorysTurn = (this.turn * this.theoryPicks) % 100 < this.theoryPicks;
    const isHintsTurn = this.turn % HINT_ROUND !== HINT_ROUND - 1;
    const entry =
      (isHintsTurn && this.hinted.pop()) ||
      (isTheorysTurn && this.theory.pop()) ||
      this.popOrdinary() ||
      this.theory.pop();
    if (entry !== NO_ENTRY) this.selections++;
    return entry;
  }

  private popOrdinary(): number {
    const number = this.round[this.turn % this.round.length];
    const layered = this.layers?.pop(number) ?? NO_ENTRY;
    if (layered !== NO_ENTRY) return layered;
    const queue = this.byWeight.at(number);
    if (queue !== undefined) return queue.pop();
    while (this.theoryEntries.size > 0 && this.theoryEntries.delete(this.oldest + 1)) this.oldest++;
    return this.oldest < this.newest ? ++this.oldest : NO_ENTRY;
  }

  endTurn(): void {
    this.layers?.endTurn(this.round[this.turn % this.round.length]);
    this.turn++;
  }

  /**
   * For each weight queue, the heaviest clause that it can still pick in the next `selections` picks. There is no such
   * limit while the age queue may get as far as a new entry.
   */
  weightLimits(selections: number): number[] {
    const picksOf = (queue: number): number =>
      (selections * this.round.filter((each) => each === queue).length) / this.round.length;
    const isAllInReach = this.newest - this.oldest < picksOf(this.byWeight.length);
    return this.byWeight.map((queue, k) => (isAllInReach ? Infinity : queue.weightAt(picksOf(k))));
  }
}
