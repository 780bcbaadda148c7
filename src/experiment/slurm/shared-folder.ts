/**
 * The folder through which tasks reach the nodes and results come back.
 *
 *     array-XXXXXX/job.sh   the job script
 *     array-XXXXXX/N.json   the tasks of element N
 *     array-XXXXXX/N.log    what it printed
 *     results/KEY.json      a result that has not been gathered yet
 */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ExperimentError, trying } from '../error';
import { parseJson } from '../files/json';
import { replaceFile } from '../files/replace';
import type { Task, TaskResult } from '../runner/task';

/** No name is written into the script, where it could become code. The folder and the command are its arguments. */
const JOB_SCRIPT = `#!/bin/sh
element=$1/$SLURM_ARRAY_TASK_ID
shift
exec "$@" "$element.json" >"$element.log" 2>&1
`;

const OWN_ENTRY = /^(results|array-\w{6})$/;

/** Equal tasks have equal keys, so a result that a killed batch left behind is used only for the same task. */
export function keyOf(value: Task | string): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 24);
}

export class SharedFolder {
  private readonly results: string;

  constructor(private readonly path: string) {
    this.results = join(path, 'results');
  }

  create(): void {
    trying(`create ${this.path}`, () => {
      if (existsSync(this.path) && !readdirSync(this.path).every((name) => OWN_ENTRY.test(name))) {
        throw new ExperimentError(`${this.path} is needed for Slurm jobs, but holds other files. Move it away.`);
      }
      mkdirSync(this.results, { recursive: true });
    });
  }

  /** Returns the array's folder. */
  writeArray(elements: readonly (readonly Task[])[]): string {
    return trying(`write to ${this.path}`, () => {
      const folder = mkdtempSync(join(this.path, 'array-'));
      replaceFile(join(folder, 'job.sh'), JOB_SCRIPT);
      elements.forEach((tasks, index) => replaceFile(join(folder, `${index}.json`), JSON.stringify(tasks)));
      return folder;
    });
  }

  publish(task: Task, result: TaskResult): void {
    replaceFile(join(this.results, `${keyOf(task)}.json`), JSON.stringify(result));
  }

  /** Each file is deleted only after `take` has returned, so that a kill in between loses nothing. */
  gather(take: (key: string, result: TaskResult) => void): void {
    const names = trying(`read ${this.results}`, () => readdirSync(this.results));
    for (const name of names.filter((entry) => entry.endsWith('.json'))) {
      const path = join(this.results, name);
      const result = parseJson(trying(`read ${path}`, () => readFileSync(path, 'utf8')));
      // A node that crashes can leave an empty file. Its task then counts as lost.
      if (result) take(name.slice(0, -'.json'.length), result as TaskResult);
      rmSync(path);
    }
  }

  remove(): void {
    trying(`remove ${this.path}`, () => rmSync(this.path, { recursive: true, force: true, maxRetries: 5 }));
  }
}

export function scriptOf(arrayFolder: string, command: readonly string[]): string[] {
  return [join(arrayFolder, 'job.sh'), arrayFolder, ...command];
}

/** What the element printed, or undefined if it never started. */
export function logOf(arrayFolder: string, index: number): string | undefined {
  const path = join(arrayFolder, `${index}.log`);
  return existsSync(path) ? readFileSync(path, 'utf8').trim() : undefined;
}
