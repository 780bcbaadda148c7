import { basename, parse } from 'node:path';

/** As the SZS status line has it. */
export function problemName(path: string): string {
  return parse(basename(path, '.gz')).name || 'unknown';
}
