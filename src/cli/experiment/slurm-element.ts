/** The program that one element of a Slurm job array runs. If a signal ends it, its guard kills the prover. */
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { trying } from '../../experiment/error';
import { LocalRunner } from '../../experiment/runner/local';
import type { ResultListener, Task } from '../../experiment/runner/task';
import { SharedFolder } from '../../experiment/slurm/shared-folder';
import { nodeCommand } from '../bundle';

function runElement(taskFile: string): Promise<void> {
  const tasks = trying(`read ${taskFile}`, () => JSON.parse(readFileSync(taskFile, 'utf8')) as Task[]);
  const folder = new SharedFolder(dirname(dirname(taskFile)));
  const publish: ResultListener = (task, result) => folder.publish(task, result);
  return new LocalRunner(nodeCommand('parc'), 1).run(tasks, publish, new AbortController().signal);
}

runElement(process.argv[2]).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
