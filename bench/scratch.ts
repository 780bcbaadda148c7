import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { replaceFile } from '../src/experiment/files/replace';

/** A folder that is there until this process exits. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'parc-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

/** The path of a file that holds `text` until this process exits. */
export function scratchProblem(text: string): string {
  const path = join(scratchFolder(), 'scratch.p');
  replaceFile(path, text);
  return path;
}
