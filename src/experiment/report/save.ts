/** Writing the page, but never over a run. */
import { statSync } from 'node:fs';
import { ExperimentError, trying } from '../error';
import { replaceFile } from '../files/replace';
import { readStart } from '../problems/header';

export function savePage(path: string, page: string): void {
  trying(`write ${path}`, () => {
    // In `--html *.jsonl` the first run is not among those read, so comparing the paths would not do.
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
