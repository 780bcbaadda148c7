/** A session holds all processes that a command has started. A process group would miss those under `timeout`. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { readProc } from '../../library/node/proc';
import { codeOf } from '../error';

export const HAS_SESSIONS = process.platform !== 'win32';

export function canSeeProcesses(): boolean {
  return isVisible('self');
}

export function isVisible(pid: number | string): boolean {
  return existsSync(`/proc/${pid}/stat`);
}

/** Returns undefined if the process has ended, or if there is no `/proc`. */
export function liveProcess(pid: number | string): { session: number; startTime: string } | undefined {
  const stat = readProc(pid, 'stat');
  // The second field is the program's name in brackets, which may hold anything.
  const [state, , , session, ...rest] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return stat === '' || state === 'Z' ? undefined : { session: Number(session), startTime: rest[15] };
}

export class Session {
  /** Processes of other sessions. Remembering them saves reading all of `/proc` at every poll. */
  private outsiders = new Set<string>();

  constructor(private readonly leader: number) {}

  megabytes(): number {
    const kilobytes = this.members().map((pid) => Number(/^VmRSS:\s*(\d+)/m.exec(readProc(pid, 'status'))?.[1] ?? 0));
    return kilobytes.reduce((sum, size) => sum + size, 0) / 1024;
  }

  kill(): void {
    if (HAS_SESSIONS) killIfAlive(-this.leader);
    else if (isAlive(this.leader))
      spawnSync('taskkill', ['/T', '/F', '/PID', String(this.leader)], { windowsHide: true });
    for (const pid of this.members()) killIfAlive(Number(pid));
  }

  private members(): string[] {
    const pids = canSeeProcesses() ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
    const members = pids.filter((pid) => !this.outsiders.has(pid) && liveProcess(pid)?.session === this.leader);
    this.outsiders = new Set(pids.filter((pid) => !members.includes(pid)));
    return members;
  }
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function killIfAlive(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}
