/** Ticks in a unit of work. A tick is about one step of a term traversal. */
const TICKS_PER_UNIT = 100;

const TICKS_BETWEEN_POLLS = 1_000_000;

/** Is thrown to break off a step that `WorkCounter.briefly` runs. */
export class TooLong extends Error {}

/** A measure of effort that tracks time but is the same on every machine. */
export class WorkCounter {
  /** Called now and then during a long step. It may throw to interrupt the step. */
  onPoll: (() => void) | undefined = undefined;
  /**
   * Kept apart from the total so that inner loops add to a small integer. One count that V8 holds as a float, as it does the
   * result of `**`, would turn this into a float for good and slow the search by a twentieth. Hence the `| 0` below.
   */
  private recentTicks = 0;
  private earlierTicks = 0;

  tick(count: number): void {
    this.recentTicks += count | 0;
  }

  /** Use this instead of `tick` in a loop that can run far longer than its terms are large. */
  tickAndPoll(count: number): void {
    if ((this.recentTicks += count | 0) > TICKS_BETWEEN_POLLS) this.poll();
  }

  poll(): void {
    this.ticks();
    this.onPoll?.();
  }

  /** Runs an optional step. If that lasts until a poll, it is broken off with `TooLong`. */
  briefly<T>(step: () => T): T {
    const { onPoll } = this;
    // The time to the next poll starts anew.
    this.ticks();
    this.onPoll = () => {
      throw new TooLong();
    };
    try {
      return step();
    } finally {
      this.onPoll = onPoll;
    }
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
