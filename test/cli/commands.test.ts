import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ending, file, run, SATISFIABLE, temporary, UNSATISFIABLE } from './binary';

describe('parc check', () => {
  it('accepts a proof from a file', async () => {
    const problem = file('a.p', UNSATISFIABLE);
    const output = file('a.txt', (await run([problem, '--stats'])).stdout);
    expect(ending(await run(['check', problem, output]))).toEqual(['VerifiedGood', 0]);
  });

  it('refuses a proof of another problem, naming the step', async () => {
    const { stdout } = await run(['-'], UNSATISFIABLE);
    const result = await run(['check', file('a.p', UNSATISFIABLE.replace('p(X)', 'p(b)')), '-'], stdout);
    expect(ending(result)).toEqual(['VerifiedBad', 1]);
    expect(result.stdout).toContain('step fact');
  });

  it('cannot verify an output without a proof', async () => {
    const problem = file('a.p', SATISFIABLE);
    expect(ending(await run(['check', problem, '-'], (await run([problem])).stdout))).toEqual(['NotVerified', 1]);
  });

  it('tells bad input from a bad proof', async () => {
    const problem = file('a.p', UNSATISFIABLE);
    expect(ending(await run(['check', problem, temporary('missing.txt')]))).toEqual(['InputError', 2]);
    expect(ending(await run(['check', '-', problem], 'cnf('))).toEqual(['SyntaxError', 2]);
  });
});

describe('parc clausify', () => {
  it.each([
    ['Unsatisfiable', UNSATISFIABLE],
    ['Satisfiable', SATISFIABLE],
  ])('prints a problem that is still %s', async (status, problem) => {
    const result = await run(['clausify', '-'], problem);
    expect(ending(result)).toEqual(['Success', 0]);
    expect(result.stdout).toContain('cnf(');
    expect(ending(await run(['-'], result.stdout))).toEqual([status, 0]);
  });
});

describe('problems/', () => {
  it.each(readdirSync('problems').filter((name) => name.endsWith('.p')))('%s has its stated status', async (name) => {
    const path = `problems/${name}`;
    const [, status] = /^% Status *: *(\w+)/m.exec(readFileSync(path, 'utf8'));
    const result = await run([path, '--work-limit', '5000000']);
    expect(ending(result)).toEqual([status, 0]);
    if (status === 'Unsatisfiable' || status === 'Theorem') {
      expect(ending(await run(['check', path, '-'], result.stdout))).toEqual(['VerifiedGood', 0]);
    }
  });
});
