import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { isStackFull, OutOfAddressSpace } from '../fault';
import { MEGABYTE } from '../limits';
import type { Included, Reply, Request, ProveTask } from '../messages';
import type { ThreadListener, Thread } from '../pool';
import type { ExitingWorkers } from './exiting-workers';
import { launch } from './launch';
import { reserveOf, type Stack } from './resources';
import { freeAddressSpace } from './address-space';

/** A text is held twice on its way to a thread, and a character may take two bytes. */
const BYTES_PER_CHARACTER_SENT = 4;

/** A thread of the pool. When a task fills its stack, the task starts over in a worker with a large one. */
export class NodeThread implements Thread {
  private stack: Stack = 'modest';
  private readonly onExit = (): void => this.listener.fail('the worker ended without an answer');
  /** Started by the first task that finds none. */
  private worker: Worker | undefined;
  private isTerminated = false;
  private task: ProveTask | undefined;
  /** The caller is asked once for each included file, so a second attempt gets them from here. */
  private readonly included = new Map<string, Included>();
  private awaitedName = '';

  constructor(
    private readonly listener: ThreadListener,
    private readonly exiting: ExitingWorkers,
  ) {}

  post(request: Request): void {
    if (request.kind === 'task') this.task = request;
    else this.included.set(this.awaitedName, request);
    if (!this.worker) return void this.startFor(request).catch((error) => this.listener.fail(error));
    const needed = ((request.text?.length ?? 0) * BYTES_PER_CHARACTER_SENT) / MEGABYTE;
    if (needed < 1 || needed < freeAddressSpace()) this.worker.postMessage(request);
    else queueMicrotask(() => this.isTerminated || this.listener.fail(new OutOfAddressSpace()));
  }

  setIdle(isIdle: boolean): void {
    if (isIdle) this.worker?.unref();
    else this.worker?.ref();
  }

  terminate(): void {
    this.isTerminated = true;
    this.dismissWorker();
  }

  private dismissWorker(): void {
    if (this.worker) this.exiting.dismiss(this.worker.off('exit', this.onExit));
    this.worker = undefined;
  }

  private async startFor(request: Request): Promise<void> {
    await this.exiting.roomGivenBack();
    if (this.isTerminated) return;
    this.worker = this.start();
    this.post(request);
  }

  private start(): Worker {
    const addressSpace = freeAddressSpace();
    const worker = launch(join(__dirname, 'library-worker.js'), Infinity, this.stack, {
      workerData: addressSpace < Infinity ? reserveOf(addressSpace) : undefined,
      // The host's flags, such as --input-type and its loaders, are not meant for this thread.
      execArgv: [],
    });
    worker.on('message', (reply: Reply) => this.receive(reply));
    worker.on('error', (error) => this.listener.fail(error));
    worker.on('exit', this.onExit);
    return worker;
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'include') {
      this.awaitedName = reply.name;
      const known = this.included.get(reply.name);
      if (known) return this.post(known);
    } else if (reply.kind === 'done') {
      if (this.task && this.stack === 'modest' && isStackFull(reply.outcome)) return this.startOver(this.task);
      this.task = undefined;
      this.included.clear();
    }
    this.listener.receive(reply);
  }

  private startOver(task: ProveTask): void {
    this.dismissWorker();
    this.stack = 'large';
    this.post(task);
  }
}
