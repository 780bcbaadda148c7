/** Run files, read and named. */
import { basename, resolve } from 'node:path';
import { ExperimentError } from '../error';
import { readRunFile } from '../run-file';
import type { NamedRun } from './comparison';
import { labeller } from './names';

export function loadRuns(paths: readonly string[]): NamedRun[] {
  const files = paths.map((path) => ({ name: basename(basename(path, '.gz'), '.jsonl'), path: resolve(path) }));
  const repeated = files.findIndex(({ path }, index) => files.findIndex((file) => file.path === path) < index);
  if (repeated >= 0) throw new ExperimentError(`${paths[repeated]} is named twice.`);
  const label = labeller([files]);
  return paths.map((path, index) => {
    const records = readRunFile(path);
    if (records.length === 0) throw new ExperimentError(`${path} holds no result.`);
    return { name: label(files[index]), records };
  });
}
