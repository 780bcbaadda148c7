import { expect, test } from 'vitest';
import { Random } from '../../src/term/random';
import { fof, prove } from './support';

async function ask(text, options = {}) {
  const { status, allAnswers, hasAllAnswers } = await prove(text, { answers: 'all', ...options });
  const answers = allAnswers
    ?.map(({ tuples }) =>
      tuples
        .map((tuple) => tuple.join(' '))
        .sort()
        .join(' | '),
    )
    .sort();
  return { status, answers, hasAllAnswers };
}

const question = (axioms, formula) => fof(axioms) + fof([formula], 'question');
const THREE = question(['p(a)', 'p(b)', 'p(c)'], '?[X]: p(X)');
const ENDLESS = question(['nat(z)', '![X]: (nat(X) => nat(s(X)))'], '?[X]: nat(X)');

test.each([
  ['facts', THREE, ['a', 'b', 'c']],
  ['a disjunction', question(['p(a)', 'p(b) | p(c)'], '?[X]: p(X)'), ['a', 'b | c']],
  ['a general fact', question(['p(f(a))', '![X]: p(f(X))', 'p(b)'], '?[X]: p(X)'), ['b', 'f(X0)']],
  ['equal terms', question(['p(f(a))', 'p(b)', 'f(a) = b'], '?[X]: p(X)'), ['b']],
  ['pairs', question(['r(a, b)', 'r(b, c)', 'r(c, a)'], '?[X, Y]: (r(X, Y) & ?[Z]: r(Y, Z))'), ['a b', 'b c', 'c a']],
  ['any integer', 'tff(q, question, ?[X: $int, Y: $int]: ($less(0, X) & $less(X, 3))).', ['1 X0', '2 X0']],
  ['integers', 'tff(q, question, ?[X: $int]: ($less(-2, X) & $less($product(2, X), 3))).', ['-1', '0', '1']],
  [
    'a sort',
    'tff(s, type, s: $tType). tff(a, type, a: s). tff(b, type, b: s). tff(p, type, p: s > $o). tff(x, axiom, p(a) & p(b)). tff(q, question, ?[X: s]: p(X)).',
    ['a', 'b'],
  ],
])('all answers about %s are found, and known to be all', async (_, text, answers) => {
  expect(await ask(text)).toEqual({ status: 'Theorem', answers, hasAllAnswers: true });
});

test('a question about numbers and other things is answered, but not known to be finished', async () => {
  const text = `tff(t, type, age: ($i * $int) > $o). tff(a, axiom, age(ann, 30) & age(bob, 12) & age(cy, 30)).
    tff(q, question, ?[P, N: $int]: (age(P, N) & $less(18, N))).`;
  expect(await ask(text)).toEqual({ status: 'Theorem', answers: ['ann 30', 'cy 30'], hasAllAnswers: false });
});

const ON_INTEGERS = 'tff(p, type, p: $int > $o). tff(c, type, c: $int). tff(q, question, ?[X: $int]: p(X)). ';

test('the numerals are not all answers if a constant may be one', async () => {
  expect(await ask(`${ON_INTEGERS} tff(a, axiom, p(1) & p(c)).`)).toMatchObject({
    answers: ['1', 'c'],
    hasAllAnswers: false,
  });
});

test('a disjunction is one answer in either order', async () => {
  expect((await ask(`${ON_INTEGERS} tff(a, axiom, p(3) | p(2)).`)).answers).toEqual(['2 | 3']);
});

test('no more are given than were asked for', async () => {
  expect(await ask(ENDLESS, { answers: 3 })).toEqual({
    status: 'Theorem',
    answers: ['s(s(z))', 's(z)', 'z'],
    hasAllAnswers: false,
  });
  expect((await ask(THREE, { answers: 2 })).hasAllAnswers).toBe(false);
});

test.each([{ workLimit: 3000 }, { timeLimit: 1 }])(
  '%j ends the list, and keeps the status and the proof',
  async (limit) => {
    const result = await prove(ENDLESS, { answers: 'all', ...limit });
    expect(result).toMatchObject({ status: 'Theorem', hasAllAnswers: false, proof: expect.stringContaining('$false') });
    expect(result.allAnswers.length).toBeGreaterThan(3);
    expect(result.comments).toContain('There may be more answers.');
  },
);

test('an incomplete strategy does not claim to have them all', async () => {
  expect((await ask(THREE, { strategy: 'factoring=off' })).hasAllAnswers).toBe(false);
});

test('a question without an answer is not a theorem', async () => {
  expect(await ask(question(['q(a)'], '?[X]: p(X)'))).toMatchObject({
    status: 'CounterSatisfiable',
    answers: undefined,
  });
});

test('the nodes that a random graph reaches are exactly the answers', async () => {
  const random = new Random(22);
  for (let round = 0; round < 30; round++) {
    const edges = [[0, 1], ...Array.from({ length: 8 }, () => [random.below(8), random.below(8)])];
    const reached = new Set([1]);
    for (const node of reached) for (const [from, to] of edges) if (from === node || from === 0) reached.add(to);
    const rules = ['![X, Y]: (edge(X, Y) => path(X, Y))', '![X, Y, Z]: ((edge(X, Y) & path(Y, Z)) => path(X, Z))'];
    const text = question([...edges.map(([from, to]) => `edge(n${from}, n${to})`), ...rules], '?[X]: path(n0, X)');
    const answers = [...reached].map((node) => `n${node}`).sort();
    expect(await ask(text), text).toEqual({ status: 'Theorem', answers, hasAllAnswers: true });
  }
});
