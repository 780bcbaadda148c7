import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ENDLESS, finish, start } from '../cli/binary';
import {
  batch,
  folderWith,
  HANGS,
  isRunning,
  linesOf,
  PROVES,
  recordsOf,
  SCRIPTED,
  startBatch,
  until,
} from './support';

function childrenOf(parent) {
  const rows = execFileSync('ps', ['-A', '-o', 'ppid=,pid='], { encoding: 'utf8' }).trim().split('\n');
  return rows.map((row) => row.trim().split(/ +/).map(Number)).flatMap(([ppid, pid]) => (ppid === parent ? [pid] : []));
}

describe.each([
  ['batch', ['-t', '0']],
  ['regress', ['--work-limit', '1e12', '--update', 'base.json']],
  ['tune', ['--schedule-work', '1e12']],
])('parc %s', (command, args) => {
  it.each(['SIGINT', 'SIGTERM', 'SIGXCPU', 'SIGALRM'])('ends on %s as a shell expects', async (signal) => {
    const child = start([command, ...args, ENDLESS], { cwd: folderWith({ notes: '' }) });
    const ended = finish(child);
    const proversOf = () => childrenOf(child.pid).flatMap(childrenOf);
    await until(() => proversOf().length > 0);
    const provers = proversOf();
    child.kill(signal);
    expect(await ended).toMatchObject({
      code: 128 + constants.signals[signal],
      stderr: expect.stringContaining(`Stopped by ${signal}.`),
    });
    expect(provers.filter(isRunning)).toEqual([]);
  });
});

describe('the guard', () => {
  it('kills the provers when the whole process group of the batch is killed', async () => {
    const cwd = folderWith({ 'a.p': HANGS });
    const child = start(['batch', '.', ...SCRIPTED], { cwd, detached: true });
    await until(() => linesOf(cwd, 'pids').length === 2);
    const processes = [...childrenOf(child.pid), ...linesOf(cwd, 'pids')];
    process.kill(-child.pid, 'SIGKILL');
    await expect.poll(() => processes.map(isRunning), { timeout: 60_000 }).toEqual([false, false, false]);
  });

  it('leaves no prover and no result when it is killed itself', async () => {
    const folder = folderWith({ 'a.p': `echo started; ${HANGS}` });
    const child = startBatch(folder, '.', ...SCRIPTED, '--proofs', 'kept');
    const ended = finish(child);
    // Output is passed on after the process id, so the batch knows that by now.
    await until(
      () =>
        linesOf(folder, 'pids').length === 2 &&
        readdirSync(join(folder, 'kept')).some((name) => linesOf(folder, `kept/${name}`).length > 0),
    );
    process.kill(childrenOf(child.pid)[0], 'SIGKILL');
    expect(await ended).toMatchObject({ code: 2, stderr: expect.stringContaining('ended with SIGKILL') });
    expect([recordsOf(folder), readdirSync(join(folder, 'kept'))]).toEqual([[], []]);
    await expect.poll(() => linesOf(folder, 'pids').map(isRunning), { timeout: 60_000 }).toEqual([false, false]);
  });

  it('passes on all of a long output', async () => {
    const folder = folderWith({ 'a.p': `yes é | head -n 2000000; ${PROVES}` });
    await batch(folder, '.', ...SCRIPTED, '--proofs', 'kept');
    const kept = readFileSync(join(folder, 'kept/a.tstp'), 'utf8');
    expect(kept === `${'é\n'.repeat(2e6)}% SZS status Theorem\n`).toBe(true);
  });
});
