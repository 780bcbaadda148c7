import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { answerTo, problemText, sampleProblems } from '../support/core-search';
import { ending, ENDLESS, run, start, statusOf, UNSATISFIABLE } from './binary';

function traceOf(text, spec, control = {}) {
  const lines = [];
  const answer = answerTo(text, spec, { ...control, onTrace: (line) => lines.push(line) });
  return { answer, trace: `${lines.join('\n')}\n` };
}

const ALL_STEPS = 'effort=full,parts=on,tautologies=on,units=on,values=on,overlaps=on,literals=on,branches=on';

describe('the trace', () => {
  test('names the unit behind a disjunct, and the disjunct behind a skip', () => {
    const { trace } = traceOf(problemText('partial-redundancy-pattern'), 'simplification=none');
    expect(trace).toContain('given 3: g(f(X0,b)) != a \\ $false\n');
    expect(trace).toContain('  record 3.1: g(f(X0,b)) != a \\ X0 = a\n    by rewriting with 1: f(a,X0) = g(X0)\n');
    expect(trace).toContain('  skip superposition from 2 into 3 {X0 := a} at level crc\n    covered by 3.1: X0 = a\n');
  });

  test('shows what a given clause has in its formula already', () => {
    const { trace } = traceOf('cnf(a, axiom, ~p(X, Y) | p(Y, X)).', 'tautologies=on');
    expect(trace).toMatch(/given 1: .* \\ X1 = X0\n {2}record 1.1: .*\n {4}by being a tautology/);
  });

  test('shows a dead orientation', () => {
    const { trace } = traceOf(problemText('partial-redundancy-dead-orientation'), 'effort=full');
    expect(trace).toContain('dead 5: f(g(X0),X0) -> g(h(X0,X1))');
  });

  test.each(['default', ALL_STEPS, 'ordering=lpo,splitting=all'])(
    'has every event and changes none, with %s',
    (spec) => {
      for (const { text } of sampleProblems()) {
        const control = { workLimit: 10_000 };
        const { answer, trace } = traceOf(text, spec, control);
        expect(answer).toEqual(answerTo(text, spec, control));
        const count = (pattern) => trace.match(pattern)?.length ?? 0;
        const { given, deferred, recorded, skipped, retired, deadOrientations } = answer.statistics;
        // The limit may strike while a given clause is being prepared.
        expect(given - count(/^given /gm)).toBeOneOf(answer.status === 'ResourceOut' ? [0, 1] : [0]);
        if (given > count(/^given /gm)) continue;
        expect(count(/^defer .*\n {2}redundant in /gm)).toBe(deferred);
        expect(count(/^ {2}record \d+\.\d+: .*\n {4}by /gm)).toBe(recorded);
        expect(count(/^ {2}skip .*\n {4}\w/gm)).toBe(skipped.crc + skipped.croc + skipped.crs);
        for (const [level, skips] of Object.entries(skipped))
          expect(count(new RegExp(`^  skip .* at level ${level}$`, 'gm'))).toBe(skips);
        const records = trace.match(/^ {2}record .*/gm)?.map((line) => line.replace(/\.\d+:/, ':')) ?? [];
        expect(new Set(records).size).toBe(records.length);
        expect(count(/^ {2}skip .*\n(?: {4}where .*\n)? {4}covered by cases/gm)).toBeLessThanOrEqual(skipped.crs);
        expect([count(/^ {2}retire /gm), count(/^ {2}dead /gm)]).toEqual([retired, deadOrientations]);
      }
    },
  );
});

describe('--trace', () => {
  test('prints comments before the one status line', async () => {
    const result = await run(
      ['-', '--trace', '--audit', '--no-proof', '--strategy', 'default'],
      "cnf(a, axiom, 'SZS status Theorem').",
    );
    expect(statusOf(result)).toBe('Satisfiable');
    expect(result.stdout).toMatch(/% given 1: .*% SZS status.*The audit found no fault/s);
  });

  test('leaves standard output to --json', async () => {
    const { stdout, stderr } = await run(['-', '--trace', '--json'], UNSATISFIABLE);
    expect(JSON.parse(stdout).status).toBe('Unsatisfiable');
    expect(stderr).toContain('% search among');
  });

  test('keeps the limits', async () => {
    expect(ending(await run([ENDLESS, '--trace', '-t', '0.5']))).toEqual(['Timeout', 1]);
  });

  test('ends when its reader has gone', async () => {
    const child = start([ENDLESS, '--trace', '-t', '0']);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([1, null]);
  });

  test('refuses several cores', async () => {
    expect(ending(await run([ENDLESS, '--trace', '--cores', '2']))).toEqual(['UsageError', 2]);
  });
});
