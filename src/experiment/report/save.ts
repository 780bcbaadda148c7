/** Writing the page, but never over a run. */
import { closeSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { ExperimentError, trying } from '../error';

export function savePage(path: string, page: string): void {
  trying(`write ${path}`, () => {
    // In `--html *.jsonl` the first run is not among those read, so comparing the paths would not do.
    if (path.endsWith('.jsonl') || holdsJson(path)) {
      throw new ExperimentError(`${path} looks like a run file. --html takes the name of the page to write.`);
    }
    writeFileSync(path, page);
  });
}

function holdsJson(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const start = Buffer.alloc(1024);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return start.toString().trimStart().startsWith('{');
}
