/** The worker threads of the library. They are kept between calls, since a start takes far longer than a small proof. */
import type { Reply, Request } from './messages';

/** A worker thread, as Node and browsers each provide it. */
export interface Thread {
  post(request: Request): void;
  /** An idle thread does not keep the process alive. */
  setIdle?(isIdle: boolean): void;
  terminate(): void;
}

export interface ThreadListener<Message = Reply> {
  receive(message: Message): void;
  /** The thread has died. */
  fail(fault: unknown): void;
}

export interface Platform {
  readonly cores: number;
  start(listener: ThreadListener): Thread;
}

export class WorkerPool {
  private readonly idle: Thread[] = [];
  /** The threads that are in use, each with the listener that acquired it. */
  private readonly busy = new Map<Thread, ThreadListener>();
  private readonly waiting = new Set<() => void>();

  constructor(private readonly platform: Platform) {}

  /** Calls `begin` once a core is free, first come first served. Returns a function that cancels the wait. */
  whenFree(begin: () => void): () => void {
    this.waiting.add(begin);
    queueMicrotask(() => this.serveWaiting());
    return () => void this.waiting.delete(begin);
  }

  /** The listener gets the thread's messages until the thread is released. */
  acquire(listener: ThreadListener): Thread {
    const thread = this.idle.pop() ?? this.startThread();
    this.busy.set(thread, listener);
    thread.setIdle?.(false);
    return thread;
  }

  release(thread: Thread, canBeReused: boolean): void {
    this.busy.delete(thread);
    thread.setIdle?.(true);
    if (canBeReused) this.idle.push(thread);
    else thread.terminate();
    queueMicrotask(() => this.serveWaiting());
  }

  private serveWaiting(): void {
    for (const begin of this.waiting) {
      if (this.busy.size >= this.platform.cores) return;
      this.waiting.delete(begin);
      begin();
    }
  }

  private startThread(): Thread {
    const thread: Thread = this.platform.start({
      receive: (reply) => this.busy.get(thread)?.receive(reply),
      fail: (fault) => {
        if (this.idle.includes(thread)) this.idle.splice(this.idle.indexOf(thread), 1);
        this.busy.get(thread)?.fail(fault);
      },
    });
    return thread;
  }
}
