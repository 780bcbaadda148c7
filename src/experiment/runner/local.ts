/** Running tasks on this machine. */
import { runOtherProver } from './other-prover';
import { runParc } from './parc';
import type { ResultListener, Runner, Task } from './task';

export class LocalRunner implements Runner {
  constructor(
    private readonly parc: readonly string[],
    private readonly jobs: number,
  ) {}

  async run(tasks: readonly Task[], onResult: ResultListener, stop: AbortSignal): Promise<void> {
    stop.throwIfAborted();
    const failure = new AbortController();
    const forward = (): void => failure.abort(stop.reason);
    stop.addEventListener('abort', forward);
    const context = { parc: this.parc, signal: failure.signal };
    const queue = tasks.values();
    const work = async (): Promise<void> => {
      for (const task of queue) {
        const result = await (task.prover ? runOtherProver(task, task.prover, context) : runParc(task, context));
        context.signal.throwIfAborted();
        onResult(task, result);
      }
    };
    const length = Math.min(this.jobs, tasks.length);
    await Promise.all(Array.from({ length }, () => work().catch((error: unknown) => failure.abort(error))));
    stop.removeEventListener('abort', forward);
    failure.signal.throwIfAborted();
  }
}
