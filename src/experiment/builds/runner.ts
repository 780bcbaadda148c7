/** Each task starts the prover anew, so a rebuild would change it in the middle of a run. */
import { ExperimentError } from '../error';
import type { Runner, Task } from '../runner/task';
import { type BuildWatch, changedParts } from './build';

/** Fails at the first result that may be of another build than the watch began with, and drops that result. */
export function keepingToOneBuild(runner: Runner, watch: BuildWatch, advice: string): Runner {
  const assertUnchanged = (): void => {
    const parts = changedParts(watch.first, watch.current());
    if (parts.length === 0) return;
    throw new ExperimentError(`Stopped, because ${parts.join(' and ')} changed during the run. ${advice}`);
  };
  return {
    run(tasks, onResult, signal) {
      // With its build, a task cannot be served by a result that an earlier build has left on a cluster.
      const originals = new Map<Task, Task>(tasks.map((task) => [{ ...task, build: watch.first }, task]));
      return runner.run(
        [...originals.keys()],
        (task, result) => {
          assertUnchanged();
          onResult(originals.get(task) ?? task, result);
        },
        signal,
      );
    },
  };
}
