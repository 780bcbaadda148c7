import fc from 'fast-check';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { UNSATISFIABLE } from '../cli/binary';
import {
  batch,
  folderWith,
  isRunning,
  linesOf,
  numbered,
  PROVES,
  recordsOf,
  SCRIPTED,
  startBatch,
  until,
} from '../experiment/support';

it('a batch killed at 20 random moments ends with exactly one result per problem', async () => {
  const problems = numbered(80, UNSATISFIABLE);
  const folder = folderWith(problems);
  const args = ['.', '--jobs', '2', '--proofs', 'kept'];
  const moment = fc.noBias(
    fc.tuple(fc.boolean(), fc.nat(200), fc.constantFrom('SIGKILL', 'SIGKILL', 'SIGTERM', 'SIGINT')),
  );
  for (const [afterResult, milliseconds, signal] of fc.sample(moment, { seed: 5, numRuns: 20 })) {
    const before = linesOf(folder, 'run.jsonl');
    const child = startBatch(folder, ...args);
    const exit = once(child, 'exit');
    // Counted from the start or from a result, so that kills fall in every phase on a machine of any speed.
    if (afterResult) await until(() => linesOf(folder, 'run.jsonl').length > before.length);
    await sleep(milliseconds);
    child.kill(signal);
    expect([null, 130, 143]).toContain((await exit)[0]);
    expect(linesOf(folder, 'run.jsonl').slice(0, before.length)).toEqual(before);
  }
  expect(recordsOf(folder).length).toBeGreaterThan(0);
  expect((await batch(folder, ...args)).code).toBe(0);
  const results = recordsOf(folder).map(({ problem, status }) => [`${problem}.p`, status]);
  expect(results).toEqual(Object.keys(problems).map((name) => [name, 'Unsatisfiable']));
  expect(readdirSync(join(folder, 'kept'))).toHaveLength(results.length);
});

it('batches that start together on one file do not double a result', async () => {
  const folder = folderWith(numbered(30, PROVES));
  const endings = await Promise.all([1, 2, 3, 4].map(() => batch(folder, '.', ...SCRIPTED)));
  for (const { code, stderr } of endings) if (code !== 0) expect(stderr).toContain('Another batch is writing');
  await batch(folder, '.', ...SCRIPTED);
  expect(recordsOf(folder)).toHaveLength(30);
});

it.each(['1', '600'])('a prover in a process group of its own ends, with a time limit of %s s', async (seconds) => {
  const folder = folderWith({ 'a.p': `timeout 600 sh -c 'echo $$ > pids; exec sleep 600'; true` });
  const child = startBatch(folder, '.', ...SCRIPTED, '-t', seconds);
  await until(() => linesOf(folder, 'pids').length > 0);
  if (seconds === '600') child.kill('SIGKILL');
  await once(child, 'exit');
  await expect.poll(() => linesOf(folder, 'pids').map(isRunning), { timeout: 60_000 }).toEqual([false]);
});
