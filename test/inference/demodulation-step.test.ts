import { expect, test } from 'vitest';
import { Calculus } from '../support/core-calculus';

test.each([
  ['a negative literal', 'f(a,Y) = b', 'f(X,c) != d', ['(a)']],
  ['the root of an equation beside another literal', 'f(a,Y) = b', 'f(X,c) = d | c = d', ['(a)']],
  ['a ground clause', 'g(a) = b', 'p(g(a))', ['()']],
  ['two variables made equal', 'f(X,X) = b', 'p(f(X,Y))', ['(X,X)']],
  ['two variables left apart', 'f(X,Y) = b', 'p(f(X,Y))', ['(X,Y)']],
  ['a clause, by a side premise that is no unit', 'f(a,Y) = b | c = d', 'p(f(X,c))', []],
  ['a clause, by a unit whose other side has a variable of its own', 'g(X) = e(Y)', 'p(g(X))', []],
  ['the root of a unit, by a more general side', 'f(X,Y) = b', 'f(X,a) = c', ['(X)']],
  ['the root of a unit, by a side that merely unifies', 'f(a,Y) = c', 'f(X,a) = b', []],
  ['the root of a unit, by a more specific side', 'f(a,a) = c', 'f(X,a) = b', []],
  ['the root of a unit, by a variant with a smaller other side', 'f(X,a) = c', 'f(X,a) = b', ['(X)']],
  ['the root of a unit, by a variant with a greater other side', 'f(X,a) = b', 'f(X,a) = c', []],
  ['the root of a unit, by a variant with an incomparable other side', 'f(X,Y) = Y', 'f(X,Y) = X', ['(X,Y) X > Y']],
  ['an oriented unit below the root', 'g(a) = b', 'f(g(X),Y) = e(X)', ['(a,Y)']],
  ['an unoriented unit below the root, leaving the other side', 'g(a) = b', 'f(g(X),X) = e(Y)', ['(a,Y)']],
  [
    'an unoriented unit below the root, instantiating the other side',
    'g(a) = b',
    'f(g(X),Y) = h(X,Z)',
    ['(a,Y,Z) f(g(a),Y) > h(a,Z)'],
  ],
])('what a superposition into %s records', (_, unit, clause, expected) => {
  const calculus = new Calculus('croc');
  const partner = calculus.activate(unit);
  const main = calculus.activate(clause);
  expect(calculus.concluded({ main, partner })).toHaveLength(1);
  expect(calculus.formula(main)).toEqual(expected);
  expect(calculus.concluded({ main, isPinned: true })).toHaveLength(expected.length);
});
