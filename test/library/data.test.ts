import { expect, test } from 'vitest';
import { check, fof, GROUP, prove } from './support';

const SOCRATES = 'fof(all, axiom, ![X]: (man(X) => mortal(X))). fof(goal, conjecture, man(s) => mortal(s)).';
const SUM = 'tff(goal, conjecture, ![X: $int]: $less(X, $sum(X, 1))).';

test.each([SOCRATES, SUM])('the steps are those of the TSTP text, whatever the format (%#)', async (text) => {
  const { proof, steps } = await prove(text);
  const lines = proof.split('\n').filter((line) => !line.includes(', type, '));
  expect(lines).toEqual(steps.map(({ name, role, text }) => expect.stringContaining(`(${name}, ${role}, ${text}, `)));
  expect(steps.at(-1).formula).toEqual({ kind: 'truth', value: false });
  expect((await prove(text, { proofFormat: 'text' })).steps).toEqual(steps);
});

test('a formula is a tree, unless it comes before the translation', async () => {
  const atom = (name) => ({ kind: 'atom', name, args: [{ kind: 'variable', name: 'X' }] });
  expect((await prove(SOCRATES)).steps.find(({ name }) => name === 'all')).toMatchObject({
    rule: 'input',
    source: { file: 'problem', name: 'all' },
    formula: { kind: 'forall', body: { kind: 'binary', connective: '=>', left: atom('man'), right: atom('mortal') } },
  });
  const { steps } = await prove(SUM);
  expect(steps[0].formula).toBeNull();
  expect(JSON.stringify(steps)).toMatch(/"name":"\$sum","args":.*\{"kind":"number","name":"1"\}\],"interpreted":true/);
});

test('a deep proof comes as text alone', async () => {
  const term = `${'f('.repeat(600)}a${')'.repeat(600)}`;
  expect(await prove(`cnf(a, axiom, p(${term})). cnf(b, axiom, ~p(X)).`)).toMatchObject({
    proof: expect.any(String),
    steps: null,
  });
});

test('a counter-model is a structure in which the goal is false', async () => {
  const { structure } = await prove(GROUP + fof(['![X, Y]: mult(X, Y) = mult(Y, X)'], 'conjecture'), {
    modelSizes: '1..6',
  });
  const { entries } = structure.symbols.find(({ name }) => name === 'mult');
  const product = (...args) => entries.find((entry) => entry.args.join() === args.join()).value;
  const [x, y] = structure.counterexample.assignment.map(({ value }) => value);
  expect(entries).toHaveLength(36);
  expect(product(x, y)).not.toBe(product(y, x));
});

test.each(['', '\uFEFF'])('an error has its place in the text (%#)', async (mark) => {
  const text = `${mark}fof(a, axiom, p).\nfof(b, axoim, q).`;
  expect((await prove(text, { name: 'mine' })).error).toEqual({
    sentence: '`axoim` is not a role. Did you mean `axiom`?',
    location: { file: 'mine', line: 2, column: 8, offset: text.indexOf('axoim') },
  });
});

test.each([SOCRATES, SUM, 'fof(a, axiom, a != b).'])('check takes a result or its text (%#)', async (text) => {
  const result = await prove(text, { modelSizes: text.includes('!=') ? '2' : undefined });
  for (const output of [result, result.proof ?? result.model])
    expect(await check(text, output)).toMatchObject({ status: 'VerifiedGood', step: null, reason: null, error: null });
});

test('check says what is wrong', async () => {
  const { proof } = await prove(SOCRATES);
  expect(await check(SOCRATES.replace('mortal(X)', 'wise(X)'), proof)).toMatchObject({
    status: 'VerifiedBad',
    step: 'all',
    reason: 'it differs from all in the problem',
  });
  expect((await check(SOCRATES, 'no proof')).status).toBe('NotVerified');
  expect((await check('fof(', proof)).status).toBe('SyntaxError');
  expect((await check(SOCRATES, 7)).status).toBe('UsageError');
});
