/**
 * Lets only one batch at a time write a run file. Node has no `flock`, so each batch creates a claim file beside it and
 * only then looks for other claims. Of two that start together, at least one sees the other. The claim of a batch that
 * has died is removed.
 */
import { existsSync, readdirSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { ExperimentError, trying } from '../error';
import { isAlive, isVisible, liveProcess } from '../runner/session';

/** We cannot see the processes of another machine, so a batch shows that it is alive by touching its claim. */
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

  /** Another batch may have taken this one for dead and removed its claim, if it was suspended for a long time. */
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

/** The start time tells a process from a later one with the same id. */
function startTimeOf(pid: number): string {
  return liveProcess(pid)?.startTime ?? '0';
}

function isRunning(pid: number, startTime: string): boolean {
  // If another user's process is hidden from us, assume that it is the one that made the claim.
  return isAlive(pid) && (!isVisible(pid) || startTimeOf(pid) === startTime);
}

function isFresh(claim: string): boolean {
  const touched = statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - touched < STALE_SECONDS * 1000;
}
