/** Running tasks on this machine. */
import { Launcher } from './launcher';
import { runOtherProver } from './other-prover';
import { runParc } from './parc';
import type { ResultListener, Runner, Task, TaskResult } from './task';
import { runTrials } from './trials';

export class LocalRunner implements Runner {
  constructor(
    private readonly parc: readonly string[],
    private readonly jobs: number,
  ) {}

  async run(tasks: readonly Task[], onResult: ResultListener, stop: AbortSignal): Promise<void> {
    stop.throwIfAborted();
    if (tasks.length === 0) return;
    const launcher = new Launcher(this.parc);
    const failure = new AbortController();
    failure.signal.addEventListener('abort', () => void launcher.close());
    const forward = (): void => failure.abort(stop.reason);
    stop.addEventListener('abort', forward);
    const queue = tasks.values();
    const work = async (): Promise<void> => {
      for (const task of queue) {
        const result = await runTask(task, launcher);
        failure.signal.throwIfAborted();
        onResult(task, result);
      }
    };
    const length = Math.min(this.jobs, tasks.length);
    await Promise.all(Array.from({ length }, () => work().catch((error: unknown) => failure.abort(error))));
    await launcher.close();
    stop.removeEventListener('abort', forward);
    failure.signal.throwIfAborted();
  }
}

function runTask(task: Task, launcher: Launcher): Promise<TaskResult> {
  if (task.jobs) return runTrials(task, task.jobs, launcher);
  return task.prover ? runOtherProver(task, task.prover, launcher) : runParc(task, launcher);
}
