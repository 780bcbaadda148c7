/**
 * A worker thread that can be replaced by one with a larger stack. Terms and formulas are walked by recursion, but a
 * large stack is costly, so every job starts on a modest one. If it fills that, its owner runs it again from the start.
 */
import type { Worker } from 'node:worker_threads';
import { isStackFull } from '../fault';
import type { Outcome } from '../outcome';
import type { ThreadListener } from '../pool';
import type { Stack } from './resources';

export class RestartableWorker<Request, Reply> {
  /** Undefined until `start`, and again after `useLargeStack` or `stop`. Events of any earlier thread are ignored. */
  thread: Worker | undefined;
  private stack: Stack = 'modest';
  private isStopped = false;
  private exited: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly launch: (stack: Stack) => Worker,
    private readonly listener: ThreadListener<Reply>,
  ) {}

  start(): void {
    if (this.isStopped) return;
    try {
      const thread = (this.thread = this.launch(this.stack));
      thread.on('message', (reply: Reply) => thread === this.thread && this.listener.receive(reply));
      thread.on('error', (error) => thread === this.thread && this.fail(error));
      thread.on('exit', () => thread === this.thread && this.fail(new Error('the worker ended without an answer')));
    } catch (error) {
      this.fail(error);
    }
  }

  post(request: Request): void {
    try {
      this.thread?.postMessage(request);
    } catch (error) {
      this.fail(error);
    }
  }

  needsLargeStack(outcome: Pick<Outcome, 'comments'>): boolean {
    return this.stack === 'modest' && isStackFull(outcome);
  }

  /** Ends the thread, and resolves once its memory is free. The next `start` gets the large stack. */
  useLargeStack(): Promise<unknown> {
    this.stack = 'large';
    return this.endThread();
  }

  /** Ends the thread for good, and resolves once its memory is free. */
  stop(): Promise<unknown> {
    this.isStopped = true;
    return this.endThread();
  }

  private fail(fault: unknown): void {
    void this.stop();
    this.listener.fail(fault);
  }

  private endThread(): Promise<unknown> {
    if (this.thread) this.exited = this.thread.terminate();
    this.thread = undefined;
    return this.exited;
  }
}
