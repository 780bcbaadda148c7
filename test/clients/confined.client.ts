import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install, run, runWithin } from './installation';

const { scratch, client } = install();
const parc = client('confined/parc');
const PROBLEM = 'problems/group-exponent-two.p';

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
  const explained = { status: 'MemoryOut', code: 1, stderr: expect.stringMatching(/^parc: Node cannot start .*\n$/) };
  expect(run(parc, ['100', '1', PROBLEM])).toMatchObject(explained);
  expect(runWithin(200, parc, ['0', '1', PROBLEM])).toMatchObject(explained);
  expect(run('sh', ['-c', 'ulimit -d 30000 && exec "$@"', 'sh', parc, '0', '1', PROBLEM])).toMatchObject(explained);
});

test('a limit without room for compiled code is met without it', () => {
  const { status, stderr } = runWithin(700, parc, ['700', '1', PROBLEM]);
  expect(status).toBe('Unsatisfiable');
  expect(stderr).toContain('much slower');
});

test('a missing Node is explained', () => {
  const result = run(parc, ['1000', '1', PROBLEM], { env: { PATH: scratch } });
  expect(result).toMatchObject({ status: 'Error', code: 3, stderr: expect.stringContaining('no `node`') });
});

test.each(['0', '02000', '9'.repeat(20)])('an MB of %s is understood', (megabytes) => {
  expect(run(parc, [megabytes, '1', PROBLEM])).toMatchObject({ status: 'Unsatisfiable', stderr: '' });
});

test.each([[[PROBLEM]], [['1000', '0', PROBLEM]], [['1GB', '1', PROBLEM]]])('%j is a usage error', (args) => {
  expect(run(parc, args)).toMatchObject({ status: 'UsageError', code: 2 });
});
