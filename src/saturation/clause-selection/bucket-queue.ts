import { IntTable } from '../../term/ints';

export const NO_ENTRY = 0;

/** Heavier entries share the last bucket. */
const MAX_WEIGHT = 1 << 16;

/** A priority queue of positive integers by a small weight, oldest first among equals. It costs four bytes an entry. */
export class BucketQueue {
  private readonly heads = new IntTable();
  private readonly tails = new IntTable();
  private readonly counts = new IntTable();
  private readonly successors = new IntTable();
  private lightest = MAX_WEIGHT;
  private size = 0;

  /** An entry is pushed once. */
  push(entry: number, weight: number): void {
    const bucket = Math.min(weight, MAX_WEIGHT) | 0;
    if (this.heads.get(bucket) === NO_ENTRY) this.heads.set(bucket, entry);
    else this.successors.set(this.tails.get(bucket), entry);
    this.tails.set(bucket, entry);
    this.counts.set(bucket, this.counts.get(bucket) + 1);
    if (bucket < this.lightest) this.lightest = bucket;
    this.size++;
  }

  pop(): number {
    if (this.size === 0) return NO_ENTRY;
    while (this.heads.get(this.lightest) === NO_ENTRY) this.lightest++;
    const entry = this.heads.get(this.lightest);
    this.heads.set(this.lightest, this.successors.get(entry));
    this.counts.set(this.lightest, this.counts.get(this.lightest) - 1);
    this.size--;
    return entry;
  }

  /** The weight of the entry that has so many before it. It is infinite if there is none. */
  weightAt(position: number): number {
    if (position >= this.size) return Infinity;
    let bucket = this.lightest;
    for (let seen = this.counts.get(bucket); seen <= position; seen += this.counts.get(bucket)) bucket++;
    return bucket;
  }
}
