/** Ticks in a unit of work. A tick is about one step of a term traversal. */
const TICKS_PER_UNIT = 100;

/** A measure of effort that tracks time but is the same on every machine. */
export class WorkCounter {
  /** Kept apart from the total so that inner loops add to a small integer. */
  private recentTicks = 0;
  private earlierTicks = 0;

  tick(count: number): void {
    this.recentTicks += count;
  }

  ticks(): number {
    this.earlierTicks += this.recentTicks;
    this.recentTicks = 0;
    return this.earlierTicks;
  }

  units(): number {
    return Math.floor(this.ticks() / TICKS_PER_UNIT);
  }
}
