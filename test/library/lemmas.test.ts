import { expect, test } from 'vitest';
import { randomProblem } from '../../bench/fuzz/generator';
import { problemText } from '../../bench/fuzz/problem';
import { Random } from '../../src/term/random';
import { fof, GROUP, lemmasAsGoals, prove } from './support';

const lemmasOf = async (text, options = {}) =>
  (await prove(text, { lemmas: true, strategy: 'default', workLimit: 20_000, ...options })).lemmas;

test('the best come first, and the file can be read', async () => {
  const lemmas = await lemmasOf(GROUP);
  expect(lemmas).toMatch(/^% parc lemmas, version 1\n.*\ncnf\(lemma_1, lemma, inv\(e\) = e\)\.\n/);
  expect(lemmas).toContain('inv(mult(X0,X1)) = mult(inv(X1),inv(X0))');
  expect((await prove(lemmas)).status).toBe('Satisfiable');
});

test.each([
  ['a hypothesis of the goal', fof(['(![X]: mult(X, X) = e) => a = b'], 'conjecture')],
  ['a negated conjecture', 'cnf(g, negated_conjecture, mult(X, X) = e).'],
  ['a definition in the goal', 'cnf(g, negated_conjecture, inv(X) = X).'],
])('none rests on %s', async (_, goal) => {
  const goals = lemmasAsGoals(await lemmasOf(GROUP + goal));
  expect((await prove(GROUP + goals.join('\n'), { eachGoal: goals.length > 0 })).status).toMatch(
    /^(Theorem|Satisfiable)$/,
  );
});

test('none has a Skolem function or rests on a case', async () => {
  const axioms = fof([
    '?[X]: p(X)',
    '![X]: (p(X) => q(X))',
    '![X]: (q(X) => r)',
    's | t',
    's => u',
    't => v',
    '~(u & v)',
  ]);
  const goals = lemmasAsGoals(
    await lemmasOf(`${axioms} fof(g, conjecture, r & w & u & v).`, { strategy: 'splitting=all' }),
  );
  expect(goals.join()).not.toMatch(/sk\d|split/);
  for (const goal of goals) expect((await prove(axioms + goal)).status, goal).toBe('Theorem');
});

test('those of a typed problem come with their declarations', async () => {
  const text = `tff(t, type, nat: $tType). tff(f, type, f: nat > $int). tff(g, type, g: nat > nat).
    tff(a, axiom, ![X: nat]: f(g(g(X))) = $sum(f(X), 1)). tff(b, axiom, ![X: nat]: g(g(g(X))) = g(X)). `;
  const lemmas = await lemmasOf(text.replace('g(g(g(X))) = g(X)', '$less(f(g(X)), 5)'));
  expect(lemmas).toMatch(/type, nat: \$tType\)\.\n[^]*type, f: nat > \$int\)\.\n[^]*lemma_1, lemma, !\[X0: nat\]/);
  expect((await prove(lemmas, { workLimit: 100 })).message).toBeNull();
});

test('collecting them does not change the search', async () => {
  const [plain, collecting] = await Promise.all([false, true].map((lemmas) => prove(GROUP, { lemmas })));
  expect(collecting.statistics).toEqual(plain.statistics);
  expect(plain.lemmas).toBeNull();
});

test('each lemma of a random problem follows from its axioms', async () => {
  const random = new Random(21);
  const statuses = [];
  for (let i = 0; i < 400; i++) {
    const text = problemText(randomProblem(random));
    const lemmas = await lemmasOf(text, {
      strategy: 'splitting=all,flatten=on,goal-picks=0,support-picks=0',
      workLimit: 1000,
    });
    const axioms = text.replace(/.*negated_conjecture.*/, '');
    for (const goal of lemmasAsGoals(lemmas).slice(0, 4))
      statuses.push((await prove(axioms + goal, { strategy: 'default', workLimit: 3000, proof: false })).status);
  }
  expect(statuses.filter((status) => status === 'Theorem').length).toBeGreaterThan(60);
  expect(statuses.filter((status) => status !== 'Theorem' && status !== 'ResourceOut')).toEqual([]);
});
