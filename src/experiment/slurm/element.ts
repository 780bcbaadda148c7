/** What one element of a job array does on its node. */
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { trying } from '../error';
import { LocalRunner } from '../runner/local';
import type { Task } from '../runner/task';
import { SharedFolder } from './shared-folder';

export function runElement(taskFile: string, parc: readonly string[]): Promise<void> {
  const tasks = trying(`read ${taskFile}`, () => JSON.parse(readFileSync(taskFile, 'utf8')) as Task[]);
  const folder = new SharedFolder(dirname(dirname(taskFile)));
  return new LocalRunner(parc, 1).run(
    tasks,
    (task, result) => folder.publish(task, result),
    new AbortController().signal,
  );
}
