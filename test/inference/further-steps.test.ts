import { expect, test } from 'vitest';
import { ClauseState } from '../../src/clause/kept-clause';
import { Calculus } from '../support/core-calculus';

const AC = ['f(f(X,Y),Z) = f(X,f(Y,Z))', 'f(X,Y) = f(Y,X)', 'f(X,f(Y,Z)) = f(Y,f(X,Z))'];

/** Activates the clauses in turn, with or without a step, and with rules that only the steps know. */
function run(steps, clauses, rules = []) {
  const calculus = new Calculus('crs', 'negative', steps);
  for (const rule of rules) calculus.addRule(rule);
  const premises = clauses.map((clause) => calculus.activate(clause));
  return { calculus, premises, last: premises.at(-1) };
}

test.each([
  ['parts', 'resolution with a unit', ['p(a)', '~p(X) | r(X)'], ['(a)']],
  ['parts', 'equality resolution', ['X != a | p(X)'], ['(a)']],
  ['parts', 'no resolution with a longer clause', ['p(a) | r(b)', '~p(X) | r(X)'], []],
  ['tautologies', 'complementary literals', ['~q(X,a) | q(b,Y)'], ['(b,a)']],
  ['tautologies', 'equal sides', ['g(X) = g(a) | p(X)'], ['(a)']],
  ['units', 'a unit within a longer clause', ['r(a)', '~p(X) | r(X)'], ['(a)']],
  ['units', 'no unit that only overlaps another', ['q(X,a)', 'q(a,X)'], []],
])('%s records %s', (step, _, clauses, formula) => {
  const on = run([step], clauses);
  expect(on.calculus.formula(on.last)).toEqual(formula);
  const off = run([], clauses);
  expect(off.calculus.formula(off.last)).toEqual([]);
});

test.each([
  ['values', ['~q(X,g(a)) | r(X)', 'q(b,Y)'], ['g(a) = c']],
  ['overlaps', ['~p(h(g(X),X)) | r(X)', 'p(h(Y,a))'], ['g(a) = c']],
])('%s skips an inference on a reducible term', (step, clauses, rules) => {
  expect(run([], clauses, rules).calculus.concluded()).toHaveLength(1);
  expect(run([step], clauses, rules).calculus.concluded()).toEqual([]);
  expect(run([step], clauses, ['g(b) = c']).calculus.concluded()).toHaveLength(1);
});

test('literals skips a superposition whose partner has the other literals of an earlier one', () => {
  const clauses = (other) => ['~p(g(X))', 'g(a) = b | c = d', `g(a) = c | ${other}`];
  const count = (steps, other) => {
    const { calculus, premises } = run(steps, clauses(other));
    return calculus.concluded({ main: premises[0], partner: premises[2] }).length;
  };
  expect([count([], 'c = d'), count(['literals'], 'c = d'), count(['literals'], 'b = d')]).toEqual([1, 0, 1]);
});

test('joinability retires a permutation that the laws of AC join, but not the laws', () => {
  const standing = (equation) => run(['joinability'], [equation], AC).last.state;
  expect(standing('f(X,f(Y,f(Z,U))) = f(U,f(Z,f(Y,X)))')).toBe(ClauseState.Retired);
  expect(standing('f(X,f(Y,Z)) = f(X,f(Y,Y))')).toBe(ClauseState.Active);
  expect(AC.map(standing)).toEqual(AC.map(() => ClauseState.Active));
});

test('a clause that its own resolution retires takes part in no later inference', () => {
  const { calculus, premises } = run(['proper-parts'], ['p(g(X))', '~p(g(X)) | r(X)']);
  expect(premises[1].state).toBe(ClauseState.Retired);
  calculus.remove(premises[1]);
  const later = calculus.activate('p(X)');
  expect([calculus.concluded({ partner: later }), premises[1].state]).toEqual([[], ClauseState.Removed]);
});
