import { expect, test } from 'vitest';
import { includesLevel, LEVELS } from '../../src/redundancy/level';
import { cnf, problemText, sampleProblems, searchIn, SIMPLIFICATIONS } from '../support/core-search';

test.each(LEVELS)('level %s uses all that it includes and nothing above', (level) => {
  const used = new Set();
  for (const { text } of sampleProblems()) {
    const { statistics } = searchIn(text, `level=${level},simplification=no-rewriting,effort=full`, {
      workLimit: 2000,
    });
    for (const [name, count] of Object.entries(statistics.skipped)) if (count > 0) used.add(name);
    if (statistics.recorded > 0) expect(includesLevel(level, 'crc')).toBe(true);
    if (statistics.retired + statistics.deadOrientations > 0) expect(level).toBe('crs');
  }
  expect(used).toEqual(new Set(LEVELS.slice(1, LEVELS.indexOf(level) + 1)));
});

test('a conclusion on which a formula rests is dropped only after its clause is simplified away', () => {
  const seen = new Set();
  for (const { text } of sampleProblems()) {
    const owners = new Map();
    const gone = new Set();
    let last;
    const listeners = {
      concluded: (_literals, _assertions, entry) => (last = entry),
      recorded: (partial) => owners.set(last, partial),
      simplifiedAway: (partial) => gone.add(partial),
      orphaned(entry) {
        seen.add(owners.has(entry) ? 'pinned' : 'unpinned');
        if (owners.has(entry)) expect(gone.has(owners.get(entry))).toBe(true);
      },
    };
    const observer = new Proxy(listeners, { get: (known, name) => known[name] ?? (() => undefined) });
    searchIn(text, 'level=crs', { workLimit: 3000, observer });
  }
  expect(seen).toEqual(new Set(['pinned', 'unpinned']));
});

test.each(SIMPLIFICATIONS)('a variable side rewrites only terms of its sort, with simplification %s', (mode) => {
  const text = (goal) => `
    tff(s, type, one: $tType). tff(u, type, u: one). tff(v, type, v: one). tff(p, type, p: one > $o).
    tff(single, axiom, ![X: one]: X = u). tff(known, axiom, p(u) & q(a)). tff(goal, axiom, ${goal}).`;
  expect(searchIn(text('~q(b) & g(a) != g(b)'), `simplification=${mode}`).kind).not.toBe('refuted');
  expect(searchIn(text('~p(v)'), `simplification=${mode}`).kind).toBe('refuted');
});

test.each(SIMPLIFICATIONS)(
  'a conclusion that one unit refutes and another subsumes, with simplification %s',
  (mode) => {
    const text = cnf(['q(c,b)', '~q(X,Y) | f(X,Y,g(g(a))) = a', 'f(X,b,g(g(Z))) = a', 'f(c,Y,g(g(a))) != a']);
    expect(searchIn(text, `simplification=${mode},selection=negative,age=1000`).kind).toBe('refuted');
  },
);

test('a search that loses a term to its size does not claim saturation', () => {
  const copies = (name) => Array(50).fill(name).join(',');
  const text = cnf([
    `~p(X,Y,Z,U,w(${copies('Y')}),w(${copies('Z')}),w(${copies('U')}),w(${copies('a')})) | r(X)`,
    'p(X,Y,Z,U,X,Y,Z,U)',
  ]);
  expect(searchIn(text, 'selection=negative').kind).toBe('incomplete');
});

const ENDLESS = cnf(['p(a)', '~p(X) | p(f(X,Y))', 'f(f(X,Y),Z) = f(Y,f(X,Z))', 'f(X,g(Y)) = g(f(Y,g(X)))', '~r(a)']);

test('a work limit stops each run at the same point', () => {
  const run = (workLimit) => searchIn(ENDLESS, 'selection=negative', { workLimit });
  const first = run(5000);
  expect(first.kind).toBe('stopped');
  expect(run(5000)).toEqual(first);
  expect(run(10_000).statistics.generated).toBeGreaterThan(first.statistics.generated);
});

test('a search that runs in the middle of another does not meet it', () => {
  const inner = () => searchIn(problemText('group-exponent-two'), 'default').statistics;
  const outer = (onProgress) => searchIn(ENDLESS, 'selection=negative', { workLimit: 50_000, onProgress });
  const nested = [];
  expect(outer(() => nested.push(inner()))).toEqual(outer(undefined));
  expect(nested.length).toBeGreaterThan(1);
  expect(nested).toEqual(nested.map(inner));
});
