/** Writing the page, but never over a run. */
import { statSync } from 'node:fs';
import { ExperimentError, trying } from '../error';
import { replaceFile } from '../files/replace';
import { readStart } from '../problems/header';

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
