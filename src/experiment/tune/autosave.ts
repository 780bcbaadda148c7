const SAVE_INTERVAL_MS = 3000;

/** Saves within a few seconds of each change, so that a kill loses little and a burst of results costs one write. */
export class Autosave {
  private readonly failure = new AbortController();
  /** Aborts if a delayed save fails. A timer has no caller to throw to, and jobs on a cluster have to be cancelled. */
  readonly failed = this.failure.signal;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly save: () => void) {}

  now(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.save();
  }

  soon(): void {
    this.timer ??= setTimeout(() => {
      try {
        this.now();
      } catch (error) {
        this.failure.abort(error);
      }
    }, SAVE_INTERVAL_MS);
  }
}
