import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { install, run, runWithin } from './installation';

const { scratch, client } = install();
const [solver, benchmarks, output, tools] = ['solver', 'benchmark', 'output', 'tools'].map((name) =>
  join(scratch, name),
);
const archive = join(scratch, 'parc.tgz');
const ENDLESS = resolve('bench/endless.p');

/** As StarExec does: from `bin/`, by absolute paths, with the limits in the environment and no Node on the path. */
function job(problem: string, { wall = 120, cpu = 120, megabytes = 1024 } = {}) {
  const env = {
    PATH: tools,
    STAREXEC_WALLCLOCK_LIMIT: String(wall),
    STAREXEC_CPU_LIMIT: String(cpu),
    STAREXEC_MAX_MEM: String(megabytes),
  };
  const cwd = join(solver, 'bin');
  return runWithin(megabytes, join(cwd, 'starexec_run_default'), [problem, output], { cwd, env });
}

beforeAll(() => {
  for (const folder of [solver, join(benchmarks, 'Axioms'), output, tools]) mkdirSync(folder, { recursive: true });
  for (const tool of ['sh', 'dirname'])
    symlinkSync(run('sh', ['-c', `command -v ${tool}`]).stdout.trim(), join(tools, tool));
  expect(run(client('starexec/pack'), ['parc.tgz'], { cwd: scratch })).toMatchObject({ code: 0, stderr: '' });
  expect(run('tar', ['-xzf', archive, '-C', solver]).code).toBe(0);
});

test.each([1024, 131_072])('a benchmark with a dependency is proved within %i MB, and the proof holds', (megabytes) => {
  const problem = join(benchmarks, 'theBenchmark.p');
  writeFileSync(join(benchmarks, 'Axioms', 'men.ax'), 'fof(all, axiom, ![X]: (man(X) => mortal(X))).\n');
  writeFileSync(problem, "include('Axioms/men.ax').\nfof(goal, conjecture, man(a) => mortal(a)).\n");
  const { status, code, stdout } = job(problem, { megabytes, cpu: 480 });
  expect({ status, code }).toEqual({ status: 'Theorem', code: 0 });
  expect(run(process.execPath, ['dist/parc.js', 'check', problem, '-'], { input: stdout }).status).toBe('VerifiedGood');
});

test('parc stops before the wall limit', () => {
  expect(job(ENDLESS, { wall: 2 }).stdout).toMatch(/status Timeout .*\n(%.*\n)*% The time limit of 1 s/);
});

test('parc stops before the CPU limit', () => {
  expect(job(ENDLESS, { cpu: 2 }).stdout).toMatch(/status Timeout .*\n% Stopped by SIGXCPU/);
});

test('a limit that Node fills by itself is explained', () => {
  const { status, stderr } = job(ENDLESS, { megabytes: 150 });
  expect(status).toBe('MemoryOut');
  expect(stderr).toMatch(/^parc: Node cannot start /);
});

test.each([
  ['#!/bin/sh\n', 'is not a binary for Linux'],
  ['\x7fELF\0libnode.so.108\0', 'needs libnode.so'],
])('a Node that could not run there is refused: %j', (content, message) => {
  const node = join(scratch, 'node');
  writeFileSync(node, content);
  const result = run(client('starexec/pack'), [join(scratch, 'refused.tgz'), node]);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test('an archive needs a suffix that StarExec knows', () => {
  const result = run(client('starexec/pack'), [join(scratch, 'parc.7z')]);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('Usage') });
});
