/** Each task starts the prover anew, so a rebuild would change it in the middle of a run. */
import { ExperimentError } from '../error';
import type { ResultListener, Runner, Task } from '../runner/task';
import { type BuildWatch, changedParts } from './build';

/** Wraps a runner so that it fails as soon as the build has changed. The result that it got last is dropped. */
export function keepingToOneBuild(runner: Runner, watch: BuildWatch, advice: string): Runner {
  return {
    run(tasks, onResult, signal) {
      // The build is part of a task's key, so a result that an older build left on a cluster cannot be taken for it.
      const originals = new Map<Task, Task>(tasks.map((task) => [{ ...task, build: watch.first }, task]));
      const checkBuild: ResultListener = (task, result) => {
        const parts = changedParts(watch.first, watch.current());
        if (parts.length > 0)
          throw new ExperimentError(`Stopped, because ${parts.join(' and ')} changed during the run. ${advice}`);
        onResult(originals.get(task) ?? task, result);
      };
      return runner.run([...originals.keys()], checkBuild, signal);
    },
  };
}
