/**
 * The passive set. It does not store conclusions but the inferences that give them, as Waldmeister and Twee do: 12 bytes
 * an entry, and 4 for each weight queue. A conclusion is built again when it is selected.
 */
import { BucketQueue, NO_ENTRY } from './bucket-queue';

/** The cells of an entry. */
const enum Cell {
  /** The kind in the low bits, then the flags, and above them the first operand. */
  Head,
  Second,
  Third,
  Count,
}

const KIND_MASK = 0b111;
const TAKEN = 0b1000;
const PINNED = 0b10000;
const FIRST_SHIFT = 5;

/** Entries lie in chunks, so that growing copies nothing. */
const CHUNK_BITS = 12;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

export class PassiveSet {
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

  /** The kind is below 8 and the first operand below 2²⁶. Returns the new entry. */
  add(kind: number, first: number, second: number, third: number, weights: Float64Array): number {
    const entry = ++this.last;
    if (entry >> CHUNK_BITS === this.chunks.length) this.chunks.push(new Int32Array(Cell.Count << CHUNK_BITS));
    const chunk = this.chunks[entry >> CHUNK_BITS];
    const at = (entry & CHUNK_MASK) * Cell.Count;
    chunk[at + Cell.Head] = (first << FIRST_SHIFT) | kind;
    chunk[at + Cell.Second] = second;
    chunk[at + Cell.Third] = third;
    for (let k = 0; k < this.queues.length; k++) this.queues[k].push(entry, weights[k]);
    return entry;
  }

  /** Takes an entry from the queue whose turn it is, or returns `NO_ENTRY` if the set is empty. */
  take(): number {
    const queue = this.queues.at(this.round[this.picks % this.round.length]);
    for (;;) {
      const entry = queue !== undefined ? queue.pop() : this.oldest < this.last ? ++this.oldest : NO_ENTRY;
      if (entry === NO_ENTRY) return entry;
      if ((this.cell(entry, Cell.Head) & TAKEN) !== 0) continue;
      this.flag(entry, TAKEN);
      return entry;
    }
  }

  /** Passes the turn to the next queue. An entry that proves redundant does not use up a turn. */
  endTurn(): void {
    this.picks++;
  }

  /** Marks an entry on which a redundancy formula rests. */
  pin(entry: number): void {
    this.flag(entry, PINNED);
  }

  isPinned(entry: number): boolean {
    return (this.cell(entry, Cell.Head) & PINNED) !== 0;
  }

  kind(entry: number): number {
    return this.cell(entry, Cell.Head) & KIND_MASK;
  }

  first(entry: number): number {
    return this.cell(entry, Cell.Head) >> FIRST_SHIFT;
  }

  second(entry: number): number {
    return this.cell(entry, Cell.Second);
  }

  third(entry: number): number {
    return this.cell(entry, Cell.Third);
  }

  private cell(entry: number, cell: Cell): number {
    return this.chunks[entry >> CHUNK_BITS][(entry & CHUNK_MASK) * Cell.Count + cell];
  }

  private flag(entry: number, flag: number): void {
    this.chunks[entry >> CHUNK_BITS][(entry & CHUNK_MASK) * Cell.Count + Cell.Head] |= flag;
  }
}
