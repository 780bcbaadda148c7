import { expect, test } from 'vitest';
import { check } from './support';

const PROBLEM = 'cnf(a, axiom, p(X,Y) | q(X) | r(Y)).';

function isAccepted(formula) {
  const step = `fof(c1, plain, ${formula}, inference(general_splitting, [status(thm)], [a])).`;
  return !JSON.stringify(
    check(PROBLEM, `cnf(a, axiom, p(X,Y) | q(X) | r(Y), file('problem.p', a)).\n${step}`),
  ).includes('general_splitting');
}

test.each([
  ['a variable that the rest lacks', '![V]: ((![U]: (p(U,V) | q(U))) | r(V))', true],
  ['a variable that the rest has', '![V,W]: ((![U]: (p(W,U) | q(W))) | r(V))', false],
  ['a variable that is bound twice', '![X,Y]: ((![X]: p(X,Y)) | q(X) | r(Y))', false],
  ['a lost literal', '![V]: ((![U]: p(U,V)) | r(V))', false],
  ['an existential quantifier', '![V]: ((?[U]: (p(U,V) | q(U))) | r(V))', false],
])('general splitting with %s', (_, formula, holds) => {
  expect(isAccepted(formula)).toBe(holds);
});
