/** From problems and options to tasks, and from their results to records. */
import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { trying } from '../error';
import { groupBy } from '../lists';
import { type Header, readHeader } from '../problems/header';
import { problemName } from '../problems/name';
import { RUN_FILE_VERSION, type RunOptions } from '../run-file';
import type { Task, TaskResult } from '../runner/task';

export interface NewRecord extends TaskResult, Header {
  readonly version: number;
  readonly problem: string;
  readonly path: string;
  readonly options: RunOptions;
}

/** What all tasks of a batch have in common. */
export interface TaskTemplate extends Omit<Task, 'path' | 'proofFile'> {
  readonly proofFolder?: string;
}

/** `done` are the other problems of the run, whose proofs must not be overwritten. */
export function tasksOf(paths: readonly string[], template: TaskTemplate, done: readonly string[] = []): Task[] {
  const { proofFolder, ...shared } = template;
  const tasks = paths.map((path) => ({ path, ...shared }));
  if (proofFolder === undefined) return tasks;
  trying(`create ${proofFolder}`, () => mkdirSync(proofFolder, { recursive: true }));
  const nameOf = distinctNames([...done, ...paths]);
  return tasks.map((task) => ({ ...task, proofFile: join(proofFolder, `${nameOf(task.path)}.tstp`) }));
}

/** Problems that share a name get a hash of their path as a suffix. Case is ignored, as some file systems do. */
function distinctNames(paths: readonly string[]): (path: string) => string {
  const namesakes = groupBy(paths, (path) => problemName(path).toLowerCase());
  return (path) => {
    const name = problemName(path);
    if (namesakes.get(name.toLowerCase())?.length === 1) return name;
    return `${name}.${createHash('sha256').update(path).digest('hex').slice(0, 8)}`;
  };
}

export function recordOf({ path }: Task, result: TaskResult, options: RunOptions): NewRecord {
  // `version` must be the first key, since that is how a torn line is recognised as the start of a record.
  const opening = { version: RUN_FILE_VERSION, problem: problemName(path) };
  return { ...opening, ...result, version: RUN_FILE_VERSION, path, ...readHeader(path), options };
}
