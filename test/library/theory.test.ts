import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { Random } from '../../src/term/random';
import { ENDLESS } from '../cli/binary';
import { check, fof, load, prove } from './support';

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const PEOPLE = fof(['![X]: (human(X) => mortal(X))', ...range(2000, (i) => `human(c${i})`)]);

describe('a goal against many axioms', async () => {
  const theory = await load(PEOPLE);

  test('is proved from a few, and the proof checks against them all', async () => {
    const goal = 'fof(goal, conjecture, mortal(c77)).';
    const [quick, whole] = [await theory.prove(goal), await prove(PEOPLE + goal, { strategy: 'axioms=all' })];
    expect(quick).toMatchObject({ status: 'Theorem', usedAxioms: expect.arrayContaining(['a0', 'a78', 'goal']) });
    expect(quick.statistics.work).toBeLessThan(whole.statistics.work / 20);
    expect((await check(PEOPLE + goal, quick)).status).toBe('VerifiedGood');
  });

  test.each([
    ['mortal(c5)', { status: 'Theorem', answers: null }],
    ['% A remark.\nmortal(c5) .', { status: 'Theorem' }],
    ['?[X]: (mortal(X) & X = c9)', { status: 'Theorem', answers: [['c9']] }],
    ['mortal(zeus)', { status: 'CounterSatisfiable' }],
    ['fof(h, axiom, human(zeus)). fof(g, conjecture, mortal(zeus)).', { status: 'Theorem' }],
    ['mortal(zeus)', { status: 'CounterSatisfiable' }],
    ['tff(g, conjecture, mortal(c1) & $less(1, 2)).', { status: 'Theorem' }],
    ["mortal(c1) | p('a.%'). % Done.", { status: 'Theorem' }],
    ['/* Who? */ (?[X]: (mortal(X) & X = c9))', { answers: [['c9']] }],
    ['$less(1, 2)', { status: 'Theorem' }],
    ['p & ', { error: { sentence: 'The goal ends before its formula does.', location: { offset: 3 } } }],
    ['', { status: 'Satisfiable' }],
    [
      'mortal(c1) & & p',
      { status: 'SyntaxError', error: { location: { file: 'goal', line: 1, column: 14, offset: 13 } } },
    ],
  ])('may be written %j', async (goal, result) => {
    expect(await theory.prove(goal)).toMatchObject(result);
  });

  test('keeps its work limit', async () => {
    const { status, statistics } = await theory.prove('mortal(zeus) | mortal(c1) => human(hera)', { workLimit: 300 });
    expect([status, statistics.work < 400]).toEqual(['ResourceOut', true]);
  });
});

test('a proof that needs far axioms is still found', async () => {
  const theory = await load(fof([...range(700, (i) => `p${i} => p${i + 1}`), 'p0']));
  expect((await theory.prove('p700')).status).toBe('Theorem');
});

test('random goals get the status that the whole text does', async () => {
  const random = new Random(23);
  const atom = (term) => `p${random.below(40)}(${term})`;
  const text = fof(range(90, (i) => (i < 30 ? atom(`c${random.below(5)}`) : `![X]: (${atom('X')} => ${atom('X')})`)));
  const theory = await load(text);
  const statuses = new Set();
  for (const goal of range(40, () => `fof(g, conjecture, ${atom(`c${random.below(5)}`)}).`)) {
    const { status } = await prove(text + goal);
    expect((await theory.prove(goal)).status, goal).toBe(status);
    statuses.add(status);
  }
  expect(statuses).toEqual(new Set(['Theorem', 'CounterSatisfiable']));
});

test.each([
  [
    'sorts',
    `tff(s, type, s: $tType). tff(p, type, p: s > $o). ${range(99, (i) => `tff(d, type, c${i}: s). tff(a, axiom, p(c${i})).`).join('')}`,
    '?[X: s]: (p(X) & X = c7)',
  ],
  [
    'numbers',
    `tff(d, type, f: $i > $int). ${range(99, (i) => `tff(a, axiom, f(c${i}) = ${i}).`).join('')}`,
    '$less(f(c7), 8)',
  ],
  [
    'Prover9',
    `op(400, infix, @). formulas(sos). ${range(99, (i) => `c${i} @ x = x.`).join(' ')} end_of_list.`,
    'c7 @ (c8 @ y) = y',
  ],
])('a theory with %s takes a bare goal', async (_, text, goal) => {
  expect((await (await load(text)).prove(goal)).status).toBe('Theorem');
});

test.each([
  [
    'formulas(sos). p(x) -> q(x). end_of_list.',
    'formulas(sos). p(b). end_of_list. formulas(goals). q(b). end_of_list.',
  ],
  ['assign(domain_size, 3). formulas(sos). p(0). end_of_list.', '0 != 1'],
  ['assign(domain_size, 3). formulas(sos). p(0). end_of_list.', '0 != 1. % As in Mace4.'],
])('a goal in Prover9 means what it would in the file (%#)', async (text, goal) => {
  expect((await (await load(text)).prove(goal)).status).toBe('Theorem');
});

test.each([
  ['fof(a, axiom, ?[X]: p(X)). fof(b, axiom, r(sk1)).', 'fof(g, question, ?[X]: p(X)).'],
  ['tff(t, type, q: $o > $o). tff(b, axiom, r(formula)). tff(a, axiom, q(s & t)).', 'tff(g, conjecture, q(s & t)).'],
])('a new symbol has no name of an axiom that was left out (%#)', async (axioms, goal) => {
  const text = axioms + fof(range(100, (i) => `other${i}`));
  expect((await check(text + goal, await (await load(text)).prove(goal))).status).toBe('VerifiedGood');
});

test('a script goes on with its goal', async () => {
  const theory = await load('(declare-const x Int) (assert (> x 3))');
  expect((await theory.prove('(assert (< x 2)) (check-sat)')).status).toBe('Unsatisfiable');
});

test.each([
  ['fof(a, axiom, p(.', {}, 'SyntaxError'],
  ['tff(a, axiom, ![X: missing]: p(X)).', {}, 'InputError'],
  [PEOPLE, { strategy: 'default' }, 'UsageError'],
])('a fault in loading is the status of the theory and of its goals (%#)', async (text, options, status) => {
  const theory = await load(text, options);
  const { message, error } = theory;
  expect([theory.status, typeof message]).toEqual([status, 'string']);
  expect(await theory.prove('p')).toMatchObject({ status, message, error });
});

test('a theory outlives a stopped thread, and asks for an included file once', async () => {
  const include = vi.fn(() => readFileSync(ENDLESS, 'utf8'));
  const theory = await load("include('endless.ax'). fof(a, axiom, fact).", { include });
  const controller = new AbortController();
  const stopped = theory.prove('other', { signal: controller.signal, onProgress: () => controller.abort('stop') });
  await expect(stopped).rejects.toBe('stop');
  const results = await Promise.all(range(4, () => theory.prove('fact')));
  expect(results.map(({ status }) => status)).toEqual(range(4, () => 'Theorem'));
  expect(include).toHaveBeenCalledTimes(1);
});
