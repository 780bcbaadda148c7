/**
 * One batch at a time for a run file. Node has no `flock`, so each batch puts a claim beside the file and only then
 * looks for others. Of two that start together at least one sees the other, and a dead batch's claim stops nobody.
 */
import { existsSync, readdirSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { ExperimentError, trying } from '../error';
import { isAlive, isVisible, liveProcess } from '../runner/session';

/** A process on another machine cannot be seen, so it shows that it lives by touching its claim. */
const HEARTBEAT_MS = 5000;
const STALE_SECONDS = 60;

export class Lock {
  private readonly prefix: string;
  private readonly claim: string;
  private readonly heartbeat: NodeJS.Timeout;

  constructor(private readonly path: string) {
    this.prefix = `.${basename(path)}.lock-`;
    this.claim = join(dirname(path), `${this.prefix}${process.pid}-${startTimeOf(process.pid)}-${hostname()}`);
    trying(`write beside ${path}`, () => writeFileSync(this.claim, ''));
    this.heartbeat = setInterval(() => utimes(this.claim, new Date(), new Date(), () => undefined), HEARTBEAT_MS);
    try {
      for (const name of readdirSync(dirname(path))) if (name.startsWith(this.prefix)) this.contest(name);
    } catch (error) {
      this.release();
      throw error;
    }
  }

  /** A batch that was suspended for long may have been taken for dead. */
  assertHeld(): void {
    if (!existsSync(this.claim)) throw new ExperimentError(`Another batch has taken over ${this.path}.`);
  }

  release(): void {
    clearInterval(this.heartbeat);
    rmSync(this.claim, { force: true });
  }

  private contest(name: string): void {
    const claim = join(dirname(this.path), name);
    const [, pid, startTime, host] = /^(\d+)-(\d+)-(.*)$/.exec(name.slice(this.prefix.length)) ?? [];
    if (claim === this.claim || pid === undefined) return;
    const isLocal = host === hostname();
    if (isLocal ? isRunning(Number(pid), startTime) : isFresh(claim)) {
      const advice = isLocal ? '' : ` If that one is dead, try again in ${STALE_SECONDS} s.`;
      throw new ExperimentError(`Another batch is writing ${this.path}: process ${pid} on ${host}.${advice}`);
    }
    rmSync(claim, { force: true });
  }
}

/** Tells a process from a later one with the same number. */
function startTimeOf(pid: number): string {
  return liveProcess(pid)?.startTime ?? '0';
}

function isRunning(pid: number, startTime: string): boolean {
  // Another user's process may be hidden from us, and then counts as the same.
  return isAlive(pid) && (!isVisible(pid) || startTimeOf(pid) === startTime);
}

function isFresh(claim: string): boolean {
  const touched = statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - touched < STALE_SECONDS * 1000;
}
