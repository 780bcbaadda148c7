import { readFileSync } from 'node:fs';

/** The text of `/proc/PID/FILE`. It is empty if the process has ended, or if the system has no such file. */
export function readProc(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}
