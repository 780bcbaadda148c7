/** Lets many calls share a signal. Node prints a warning if one has more than ten listeners. */
export class AbortWatcher {
  private readonly waiting = new WeakMap<EventTarget, Set<() => void>>();

  /** Returns the function that stops watching. */
  watch(signal: AbortSignal, onAbort: () => void): () => void {
    const callbacks = this.waiting.get(signal) ?? new Set();
    this.waiting.set(signal, callbacks.add(onAbort));
    signal.addEventListener('abort', this);
    return () => {
      callbacks.delete(onAbort);
      if (callbacks.size === 0) signal.removeEventListener('abort', this);
    };
  }

  handleEvent({ target }: Event): void {
    for (const onAbort of this.waiting.get(target as EventTarget) ?? []) onAbort();
  }
}
