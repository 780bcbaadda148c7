/** A job that fills the modest stack starts over with the large one. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { writeFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { resourcesFor } from '../../src/library/node/resources';
import { ending, fifo, file, run, UNSATISFIABLE } from './binary';

const nested = (depth, inner) => `${'s('.repeat(depth)}${inner}${')'.repeat(depth)}`;

const DEEP = `cnf(all, axiom, p(X)).\ncnf(goal, negated_conjecture, ~p(${nested(300_000, 'z')})).\n`;

it('the first stack is modest', () => {
  expect(resourcesFor(4096, 'modest', Infinity).stackSizeMb).toBe(16);
});

describe('a term too deep for the modest stack', () => {
  it('is proved from a file, and its proof is checked from a pipe', async () => {
    const path = file('deep.p', DEEP);
    const result = await run([path]);
    expect(ending(result)).toEqual(['Unsatisfiable', 0]);
    expect(ending(await run(['check', path, '-'], result.stdout))).toEqual(['VerifiedGood', 0]);
  });

  it('is proved from standard input', async () => {
    expect(ending(await run(['-', '--no-proof'], DEEP))).toEqual(['Unsatisfiable', 0]);
  });

  it('is proved from a FIFO', async () => {
    const path = fifo('deep.p');
    const [result] = await Promise.all([run([path, '--no-proof']), writeFile(path, DEEP)]);
    expect(ending(result)).toEqual(['Unsatisfiable', 0]);
  });

  it('that the search builds has each given clause once in the trace and the statistics', async () => {
    const doublings = Array.from(
      { length: 8 },
      (_, i) => `cnf(d${i}, axiom, ~q${i}(X,Y) | ~q${i}(Y,Z) | q${i + 1}(X,Z)).`,
    );
    const text = `cnf(base, axiom, q0(X,${nested(1000, 'X')})).${doublings.join('')}cnf(goal, negated_conjecture, ~q8(z,X)).`;
    const options = ['--strategy', 'selection=negative', '--trace', '--no-proof', '--json'];
    const { stdout, stderr } = await run(['-', ...options], text);
    const { status, statistics } = JSON.parse(stdout);
    const given = stderr.match(/^% given \d+/gm);
    expect([status, given.length, new Set(given).size]).toEqual(['Unsatisfiable', statistics.given, statistics.given]);
    expect(stderr.match(/^% strategy/gm)).toHaveLength(1);
    expect(stderr).toContain('q7(');
  });

  it('is proved in a process of tuning, which answers each job once and in order', async () => {
    const paths = [file('a.p', UNSATISFIABLE), file('deep.p', DEEP), file('b.p', 'cnf(a, axiom, p).')];
    const jobs = paths.map((path) => ({ path, includeDirs: [], trials: [{ spec: 'default', limit: 1e9 }] }));
    const { stdout } = await run(['trials'], JSON.stringify({ jobs, megabytes: 0 }));
    const lines = stdout.trimEnd().split('\n');
    const statuses = lines.map((line) => JSON.parse(line).results[0]?.status);
    expect(statuses).toEqual(['Unsatisfiable', 'Unsatisfiable', 'Satisfiable']);
  });

  it('is proved by the library, which asks once for an included file', async () => {
    const { prove } = createRequire(import.meta.url)(resolve('dist/library.js'));
    const asked = [];
    const include = (name) => (asked.push(name), DEEP);
    const { status } = await prove("include('deep.ax').", { include, proof: false });
    expect({ status, asked }).toEqual({ status: 'Unsatisfiable', asked: ['deep.ax'] });
  });
});
