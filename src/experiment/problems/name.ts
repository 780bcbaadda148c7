import { basename, parse } from 'node:path';

/** The name of a problem in the SZS status line. */
export function problemName(path: string): string {
  return parse(basename(path, '.gz')).name || 'unknown';
}
