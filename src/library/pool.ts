/** The worker threads of the library. They are kept between calls, since a start takes far longer than a small proof. */
import type { Reply, Request } from './messages';

/** What Node and browsers each make of a worker. */
export interface Thread {
  post(request: Request): void;
  /** While it is idle, the process may exit. */
  setIdle?(isIdle: boolean): void;
  terminate(): void;
}

export interface ThreadListener {
  receive(reply: Reply): void;
  /** The thread has died. */
  fail(fault: unknown): void;
}

export interface Platform {
  readonly cores: number;
  start(listener: ThreadListener): Thread;
}

export interface Lease {
  post(request: Request): void;
  /** Its listener hears nothing after this. */
  end(canBeReused: boolean): void;
}

interface Slot {
  readonly thread: Thread;
  tenant: ThreadListener | undefined;
}

export class WorkerPool {
  private readonly idle: Slot[] = [];
  private readonly waiting = new Set<() => void>();
  private leases = 0;

  constructor(private readonly platform: Platform) {}

  /** Calls `begin` once a core is free, in the order of the calls. Returns the function that gives up waiting. */
  whenFree(begin: () => void): () => void {
    this.waiting.add(begin);
    queueMicrotask(() => this.serveWaiting());
    return () => void this.waiting.delete(begin);
  }

  lease(tenant: ThreadListener): Lease {
    const slot = this.idle.pop() ?? this.newSlot();
    slot.tenant = tenant;
    slot.thread.setIdle?.(false);
    this.leases++;
    return { post: (request) => slot.thread.post(request), end: (canBeReused) => this.release(slot, canBeReused) };
  }

  private release(slot: Slot, canBeReused: boolean): void {
    slot.tenant = undefined;
    slot.thread.setIdle?.(true);
    if (canBeReused) this.idle.push(slot);
    else slot.thread.terminate();
    this.leases--;
    queueMicrotask(() => this.serveWaiting());
  }

  private serveWaiting(): void {
    for (const begin of this.waiting) {
      if (this.leases >= this.platform.cores) return;
      this.waiting.delete(begin);
      begin();
    }
  }

  private newSlot(): Slot {
    const thread = this.platform.start({
      receive: (reply) => slot.tenant?.receive(reply),
      fail: (fault) => {
        if (this.idle.includes(slot)) this.idle.splice(this.idle.indexOf(slot), 1);
        slot.tenant?.fail(fault);
      },
    });
    const slot: Slot = { thread, tenant: undefined };
    return slot;
  }
}
