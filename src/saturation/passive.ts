/**
 * The passive set. It does not store conclusions but the inferences that give them, as Waldmeister and Twee do: 12 bytes
 * an entry, and 4 for each weight queue. A conclusion is built again when it is selected.
 *
 * An entry is a kind and three operands. For an inference they are its rule, a side of each premise, and its detail.
 */
import { BucketQueue, NO_ENTRY } from './clause-selection/bucket-queue';

/** The cells of an entry. */
const enum Cell {
  /** The kind in the low bits, then the flags, and above them the first operand. */
  Head,
  Second,
  Third,
  Count,
}

/** The kinds of entry that are not the index of a generating rule. */
export const enum Kind {
  Clash = 6,
  WaitingPremise = 7,
}

/** The bits between an entry's kind and its first operand. */
export const enum Flag {
  /** No queue will give the entry out any more. */
  Taken = 8,
  /** A disjunct of that premise rests on the conclusion. */
  PinnedByMain = 16,
  PinnedByPartner = 32,
  /** The entry was added aside, and has been dealt with. */
  Revived = 64,
}

const KIND_MASK = 0b111;
const FIRST_SHIFT = 7;

/** Entries lie in chunks, so that growing copies nothing. */
const CHUNK_BITS = 12;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

export class PassiveSet {
  /** How many entries the queues have given out, repeats included. */
  selections = 0;
  private readonly chunks: Int32Array[] = [];
  private last = NO_ENTRY;
  /** Entries are numbered by age, so the age queue is a counter. */
  private oldest = NO_ENTRY;
  private readonly queues: BucketQueue[];
  /** The queue for each pick of a round. The age queue comes after the weight queues. */
  private readonly round: number[];
  private picks = 0;

  /** A positive `ageShare` makes the selection fair. */
  constructor(weightShares: readonly number[], ageShare: number) {
    this.queues = weightShares.map(() => new BucketQueue());
    this.round = [...weightShares, ageShare]
      .flatMap((share, queue) => Array.from({ length: share }, (_, i) => ({ queue, due: (i + 0.5) / share })))
      .sort((a, b) => a.due - b.due)
      .map(({ queue }) => queue);
  }

  /** The kind is below 8 and the first operand below 2²⁵. Returns the new entry. */
  add(kind: number, first: number, second: number, third: number, weights: Float64Array): number {
    const entry = this.append(kind, first, second, third);
    for (let k = 0; k < this.queues.length; k++) this.queues[k].push(entry, weights[k]);
    return entry;
  }

  /** Adds an entry that no queue has. */
  addAside(kind: number, first: number, second: number, third: number): number {
    return this.append(kind | Flag.Taken, first, second, third);
  }

  /**
   * For each queue, the weight up to which its share of so many more takings reaches. It is infinite while the age queue
   * may reach a new entry.
   */
  reach(selections: number): number[] {
    const share = (queue: number): number =>
      (selections * this.round.filter((each) => each === queue).length) / this.round.length;
    const isInReach = this.last - this.oldest < share(this.queues.length);
    return this.queues.map((queue, k) => (isInReach ? Infinity : queue.weightAt(share(k))));
  }

  /** Takes an entry from the queue whose turn it is, or returns `NO_ENTRY` if the set is empty. */
  take(): number {
    const queue = this.queues.at(this.round[this.picks % this.round.length]);
    for (;;) {
      const entry = queue === undefined ? this.popOldest() : queue.pop();
      if (entry === NO_ENTRY) return entry;
      this.selections++;
      if (this.has(entry, Flag.Taken)) continue;
      this.set(entry, Flag.Taken);
      return entry;
    }
  }

  /** Passes the turn to the next queue. An entry that proves redundant does not use up a turn. */
  endTurn(): void {
    this.picks++;
  }

  set(entry: number, flag: Flag): void {
    this.chunks[entry >> CHUNK_BITS][(entry & CHUNK_MASK) * Cell.Count + Cell.Head] |= flag;
  }

  /** Whether it has any of the flags. */
  has(entry: number, flags: number): boolean {
    return (this.cell(entry, Cell.Head) & flags) !== 0;
  }

  kind(entry: number): number {
    return this.cell(entry, Cell.Head) & KIND_MASK;
  }

  first(entry: number): number {
    return this.cell(entry, Cell.Head) >>> FIRST_SHIFT;
  }

  second(entry: number): number {
    return this.cell(entry, Cell.Second);
  }

  third(entry: number): number {
    return this.cell(entry, Cell.Third);
  }

  private popOldest(): number {
    return this.oldest < this.last ? ++this.oldest : NO_ENTRY;
  }

  private cell(entry: number, cell: Cell): number {
    return this.chunks[entry >> CHUNK_BITS][(entry & CHUNK_MASK) * Cell.Count + cell];
  }

  private append(head: number, first: number, second: number, third: number): number {
    const entry = ++this.last;
    if (entry >> CHUNK_BITS === this.chunks.length) this.chunks.push(new Int32Array(Cell.Count << CHUNK_BITS));
    const chunk = this.chunks[entry >> CHUNK_BITS];
    const at = (entry & CHUNK_MASK) * Cell.Count;
    chunk[at + Cell.Head] = (first << FIRST_SHIFT) | head;
    chunk[at + Cell.Second] = second;
    chunk[at + Cell.Third] = third;
    return entry;
  }
}
