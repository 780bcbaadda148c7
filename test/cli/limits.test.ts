import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, truncateSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ENDLESS, ending, fifo, file, finish, run, start, statusOf, UNSATISFIABLE } from './binary';

const SIGNALS = [
  ['SIGINT', 'User', 130],
  ['SIGTERM', 'User', 143],
  ['SIGXCPU', 'Timeout', 1],
  ['SIGALRM', 'Timeout', 1],
];

/** Opening a FIFO for writing waits for its reader, so parc is then at work, and stays waiting for input. */
async function startReading(options = {}) {
  const path = fifo('waiting.p');
  const child = start([path, '-t', '0'], options);
  const writer = await open(path, 'w');
  onTestFinished(() => writer.close());
  return child;
}

/** Goes by CPU time, which a busy machine does not stretch. */
async function startSearching(...options) {
  const child = start([ENDLESS, '-t', '0', ...options]);
  const userTicks = () => Number(readFileSync(`/proc/${child.pid}/stat`, 'utf8').split(') ')[1].split(' ')[11]);
  await vi.waitUntil(() => userTicks() > 60, { timeout: 60_000 });
  return child;
}

describe('the time limit', () => {
  it('stops a search, and prints the statistics', async () => {
    const result = await run([ENDLESS, '-t', '0.3']);
    expect(ending(result)).toEqual(['Timeout', 1]);
    expect(result.stdout).toMatch(/^% generated: \d+$/m);
  });

  it.each([[['-']], [['clausify', '-']], [['check', ENDLESS, '-']]])('stops %j waiting for input', async (args) => {
    expect(ending(await finish(start([...args, '-t', '0.5'])))).toEqual(['Timeout', 1]);
  });

  it('stops the wait for a FIFO that nobody opens', async () => {
    expect(ending(await run([fifo('never.p'), '-t', '0.5']))).toEqual(['Timeout', 1]);
  });

  it('cannot be escaped by including such a FIFO', async () => {
    expect(ending(await run(['-'], `include('${fifo('never.ax')}').`))).toEqual(['InputError', 2]);
  });

  it('lets a FIFO be read to its end', async () => {
    const path = fifo('late.p');
    const [result] = await Promise.all([run([path]), writeFile(path, UNSATISFIABLE)]);
    expect(ending(result)).toEqual(['Unsatisfiable', 0]);
  });

  it.each(['0', '1e12'])('is out of reach at %s, as is the memory limit', async (limit) => {
    expect(ending(await run(['-', '-t', limit, '-m', limit], UNSATISFIABLE))).toEqual(['Unsatisfiable', 0]);
  });
});

describe('the work limit', () => {
  it('stops at the same point every time', async () => {
    const limited = async () => JSON.parse((await run([ENDLESS, '--work-limit', '100000', '--json'])).stdout);
    const [first, second] = [await limited(), await limited()];
    expect(first.status).toBe('ResourceOut');
    expect(first.statistics.work).toBeGreaterThanOrEqual(100_000);
    expect(second.statistics).toEqual(first.statistics);
  });
});

describe('the memory limit', () => {
  it('stops a search, and prints the latest statistics', async () => {
    const result = await run([ENDLESS, '-m', '120']);
    expect(ending(result)).toEqual(['MemoryOut', 1]);
    expect(result.stdout).toMatch(/^% generated: [1-9]/m);
  });

  it('stops a reader that fills the heap', async () => {
    const path = file('wide.p', `cnf(wide, axiom, p(${'f(a),'.repeat(3_000_000)}a)).`);
    expect(ending(await run([path, '-m', '150']))).toEqual(['MemoryOut', 1]);
  });

  it('refuses a file that cannot fit, without reading it', async () => {
    const path = file('huge.p', '');
    truncateSync(path, 200 * 2 ** 20);
    expect(ending(await run([path, '-m', '300']))).toEqual(['MemoryOut', 1]);
  });

  it('stops an input without end', async () => {
    expect(ending(await run(['/dev/zero', '-m', '150']))).toEqual(['MemoryOut', 1]);
  });
});

describe('a signal', () => {
  it.each(SIGNALS)('%s while reading gives %s', async (signal, status, code) => {
    const child = await startReading();
    child.kill(signal);
    expect(ending(await finish(child))).toEqual([status, code]);
  });

  it.runIf(process.platform === 'linux').each(SIGNALS)('%s while searching gives %s', async (signal, status, code) => {
    const child = await startSearching('--json');
    child.kill(signal);
    const result = await finish(child);
    const { statistics, status: reported } = JSON.parse(result.stdout);
    expect([reported, result.code]).toEqual([status, code]);
    expect(statistics.generated).toBeGreaterThan(0);
  });

  it('gives one status line however often it comes', async () => {
    const child = await startReading();
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGINT']) child.kill(signal);
    expect(statusOf(await finish(child))).toBe('User');
  });

  it('that kills parc leaves no process behind', async () => {
    const child = await startReading({ detached: true });
    const groupExists = () => spawnSync('bash', ['-c', `kill -0 -- -${child.pid}`]).status === 0;
    expect(groupExists()).toBe(true);
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(groupExists()).toBe(false);
  });
});

describe('the stack', () => {
  it('holds a term 100,000 deep, to prove and to check', async () => {
    const deep = `${'s('.repeat(100_000)}z${')'.repeat(100_000)}`;
    const path = file('deep.p', `cnf(all, axiom, p(X)).\ncnf(goal, negated_conjecture, ~p(${deep})).\n`);
    const result = await run([path]);
    expect(ending(result)).toEqual(['Unsatisfiable', 0]);
    expect(ending(await run(['check', path, '-'], result.stdout))).toEqual(['VerifiedGood', 0]);
  });
});
