/** Running tasks on this machine. */
import { runOtherProver } from './other-prover';
import { runParc } from './parc';
import type { Context, Result, ResultListener, Runner, Task } from './task';
import { runTrials } from './trials';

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
        const result = await runTask(task, context);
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

function runTask(task: Task, context: Context): Promise<Result> {
  if (task.jobs) return runTrials(task, task.jobs, context);
  return task.prover ? runOtherProver(task, task.prover, context) : runParc(task, context);
}
