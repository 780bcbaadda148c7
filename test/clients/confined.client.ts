import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { divide } from '../../clients/confined/budget.mjs';
import { install, run, runWithin } from './installation';

const { scratch, client } = install();
const parc = client('confined/parc');
const PROBLEM = 'problems/group-exponent-two.p';

test('a budget never promises more than the room', () => {
  for (const room of [96, 376, 800, 7000, 130_000]) {
    for (const mostCores of [1, 2, 64]) {
      const { cores, memoryLimit, threadLimits } = divide(room, 40, mostCores) ?? expect.fail('There is room.');
      expect(cores).toBeLessThanOrEqual(mostCores);
      expect(memoryLimit).toBeGreaterThan(80);
      expect(memoryLimit - 40 + cores * (threadLimits.stackSizeMb + threadLimits.codeRangeSizeMb)).toBeLessThan(room);
    }
  }
  expect(divide(376, 40, 8)?.cores).toBe(1);
  expect(divide(130_000, 40, 8)).toMatchObject({ cores: 8, threadLimits: { stackSizeMb: 1015 } });
  expect(divide(95, 40, 1)).toBeUndefined();
});

test('several threads fit, and keep the limit on memory that is theirs together', () => {
  const { status, stdout } = runWithin(1600, parc, ['1600', '2', 'bench/endless.p', '--work-limit', '20000']);
  expect(status, stdout).toBe('ResourceOut');
});

test('running out of address space is MemoryOut, not a crash', () => {
  const path = join(scratch, 'large.p');
  const clauses = Array.from({ length: 400_000 }, (_, i) => `cnf(c${i}, axiom, p${i}(f(X,a${i})) | ~p${i + 1}(X)).\n`);
  writeFileSync(path, clauses.join(''));
  expect(runWithin(800, parc, ['800', '1', path])).toMatchObject({ status: 'MemoryOut', code: 1 });
});

test('a limit that Node fills by itself is explained', () => {
  const { status, stderr } = run(parc, ['100', '1', PROBLEM]);
  expect(status).toBe('MemoryOut');
  expect(stderr).toMatch(/Node alone takes \d+ of the 100 MB/);
});

test.each([[[PROBLEM]], [['1000', '0', PROBLEM]], [['1GB', '1', PROBLEM]]])('%j is a usage error', (args) => {
  expect(run(parc, args)).toMatchObject({ status: 'UsageError', code: 2 });
});
