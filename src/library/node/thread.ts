import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { OutOfAddressSpace } from '../fault';
import { MEGABYTE } from '../limits';
import type { Included, LibraryTask, Reply, Request } from '../messages';
import type { Thread, ThreadListener } from '../pool';
import { freeAddressSpace } from './address-space';
import { launch } from './launch';
import { reserveOf, type Stack } from './resources';
import { RestartableWorker } from './restartable-worker';

/** A text is held twice on its way to a thread, and a character may take two bytes. */
const BYTES_PER_CHARACTER_SENT = 4;

/** A thread of the pool under Node. A task that fills the stack is run again on a large one, unseen by the listener. */
export class NodeThread implements Thread {
  private readonly worker = new RestartableWorker<Request, Reply>(launchWorker, {
    receive: (reply) => this.receive(reply),
    fail: (fault) => this.listener.fail(fault),
  });
  private task: LibraryTask | undefined;
  /** The caller is asked only once for each included file, so a task that starts over gets them from here. */
  private readonly included = new Map<string, Included>();
  private awaitedName = '';

  /** All threads of the pool share `exits`, which has a promise for each worker that is still ending. */
  constructor(
    private readonly listener: ThreadListener,
    private readonly exits: Set<Promise<unknown>>,
  ) {}

  post(request: Request): void {
    if (request.kind !== 'included') this.task = request;
    else this.included.set(this.awaitedName, request);
    if (this.worker.thread) this.send(request);
    else void this.startAndSend(request);
  }

  setIdle(isIdle: boolean): void {
    if (isIdle) this.worker.thread?.unref();
    else this.worker.thread?.ref();
  }

  terminate(): void {
    this.trackExit(this.worker.stop());
  }

  private async startAndSend(request: Request): Promise<void> {
    // A worker holds its address space until it has ended, and under a limit the new one may need that space.
    await Promise.all(freeAddressSpace() < Infinity ? this.exits : []);
    this.worker.start();
    if (this.worker.thread) this.send(request);
  }

  private send(request: Request): void {
    const megabytes = ((request.text?.length ?? 0) * BYTES_PER_CHARACTER_SENT) / MEGABYTE;
    if (megabytes < 1 || megabytes < freeAddressSpace()) this.worker.post(request);
    else this.listener.fail(new OutOfAddressSpace());
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'include') {
      this.awaitedName = reply.name;
      const known = this.included.get(reply.name);
      if (known) return this.post(known);
    } else if (reply.kind === 'done') {
      if (this.task && this.worker.needsLargeStack(reply.outcome)) {
        this.trackExit(this.worker.useLargeStack());
        return this.post(this.task);
      }
      this.task = undefined;
      this.included.clear();
    }
    this.listener.receive(reply);
  }

  private trackExit(exit: Promise<unknown>): void {
    this.exits.add(exit);
    void exit.then(() => this.exits.delete(exit));
  }
}

function launchWorker(stack: Stack): Worker {
  const addressSpace = freeAddressSpace();
  return launch(join(__dirname, 'library-worker.js'), Infinity, stack, {
    workerData: addressSpace < Infinity ? reserveOf(addressSpace) : undefined,
    // The host's flags, such as --input-type and its loaders, are not meant for this thread.
    execArgv: [],
  });
}
