import { expect, test } from 'vitest';
import { objectionTo, parse } from '../preprocess/support';

const SORTS = 'tff(s, type, s: $tType). tff(t, type, t: $tType).';

function objection(role, original, copy) {
  const problem = parse(`${SORTS} tff(a, ${role}, ${original}).`);
  return objectionTo(problem, [`tff(a, ${role}, ${copy}, file('x.p', a)).`])?.reason;
}

test.each([
  ['![X]: ?[Y]: r(X, Y)', '![A]: ?[B]: r(A, B)'],
  ['![X]: ?[Y]: r(X, Y)', '![Y]: ?[X]: r(Y, X)'],
  ['![X]: (p(X) => ?[X]: q(X))', '![X1]: (p(X1) => ?[X2]: q(X2))'],
  ['![X: s]: ?[Y: s]: X != Y', '![U: s]: ?[V: s]: U != V'],
  ['![X: $i]: ?[Y]: r(X, Y)', '![X]: ?[Y: $i]: r(X, Y)'],
])('the input %s may be written %s', (original, copy) => {
  for (const role of ['axiom', 'conjecture']) expect(objection(role, original, copy)).toBeUndefined();
});

test.each([
  ['![X]: ?[Y]: r(X, Y)', '![Y]: ?[X]: r(X, Y)'],
  ['![X]: ?[Y]: r(X, Y)', '?[Y]: ![X]: r(X, Y)'],
  ['![X]: ?[Y]: r(X, Y)', '![X]: ?[X]: r(X, X)'],
  ['![X]: (p(X) => ?[X]: q(X))', '![X1]: (p(X1) => ?[X2]: q(X1))'],
  ['![X: s]: ?[Y: s]: X != Y', '![X: t]: ?[Y: t]: X != Y'],
  ['![X: s, Y: s]: X = Y', '![X: t, Y: t]: X = Y'],
  ['?[X, Y]: r(X, Y)', '![X, Y]: r(X, Y)'],
])('the input %s may not be written %s', (original, copy) => {
  for (const role of ['axiom', 'conjecture']) expect(objection(role, original, copy)).toMatch(/differs from a/);
});
