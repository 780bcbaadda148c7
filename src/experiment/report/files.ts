/** The files of a report: the runs that it reads, and the page that it writes. */
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { ExperimentError, trying } from '../error';
import { replaceFile } from '../files/replace';
import { readStart } from '../problems/header';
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

/** Refuses to overwrite a run file. */
export function savePage(path: string, page: string): void {
  trying(`write ${path}`, () => {
    // With `--html *.jsonl` the shell makes the first run the page's name, so comparing with the runs would miss it.
    if (/\.jsonl(\.gz)?$/.test(path) || holdsJson(path)) {
      throw new ExperimentError(`${path} looks like a run file. --html takes the name of the page to write.`);
    }
    replaceFile(path, page);
  });
}

function holdsJson(path: string): boolean {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  return isFile && readStart(path).trimStart().startsWith('{');
}
