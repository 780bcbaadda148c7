import { expect, test } from 'vitest';
import { ConstraintSolver } from '../../src/order/solver';
import { instantiate } from '../../src/term/traversal';
import { forAll, listOf, ordersOfBothKinds, pairs } from '../support/core-arbitraries';
import { groundings, holds, parseTree } from '../support/core-trees';
import { STANDARD_ORDER, World } from '../support/core-world';

/** With `coversDiagonal`, the instances in which X and Y are identical are covered too. */
function isCovered(order, hypotheses, alternatives, { coversDiagonal = false, maxCases = 200 } = {}) {
  const world = new World(order);
  const cover = (subject) => {
    if (coversDiagonal && subject[0] === subject[1]) return [[]];
    const value = (term) => instantiate(world.bank, term, subject);
    return alternatives.map((conjunction) =>
      world
        .constraints(conjunction)
        .map(({ greater, smaller }) => ({ greater: value(greater), smaller: value(smaller) })),
    );
  };
  const subject = [0, 1, 2].map((x) => world.term(x));
  return new ConstraintSolver(world.ordering).isCovered(subject, world.constraints(hypotheses), cover, maxCases);
}

const conjunction = (text) => (text === '' ? [] : text.split('&').map((each) => each.split('>').map(parseTree)));
const disjunction = (text) => (text === '' ? [] : text.split('|').map(conjunction));

test.each([
  [2, 1500, [0, 1]],
  [3, 400, [0, 1, 2]],
])('with %i variables, what is called covered has no uncovered ground instance', (_, runs, variables) => {
  const constraint = pairs(2, variables);
  let byCases = 0;
  forAll(
    runs,
    [ordersOfBothKinds, listOf(constraint, 0, 2), listOf(listOf(constraint, 1, 2), 0, 4)],
    (order, given, wanted) => {
      // What the first case settles is mere comparison, which has tests of its own.
      if (!isCovered(order, given, wanted) || isCovered(order, given, wanted, { maxCases: 1 })) return;
      byCases++;
      const escapes = (bindings) =>
        holds(order, given, bindings) && !wanted.some((each) => holds(order, each, bindings));
      expect(groundings(variables).find(escapes)).toBeUndefined();
    },
  );
  expect(byCases).toBeGreaterThan(runs / 100);
});

test.each([
  ['X > Y & Y > Z', 'X > Z', true],
  ['X > Y & Y > X', '', true],
  ['f(X,Y) > f(Y,X)', 'X > Y', true],
  ['g(h(X,Y)) > f(g(Y),Y)', 'X > Y', true],
  ['X > g(Y)', 'f(X,X) > f(Y,g(Y))', true],
  ['X > Y', 'X > Z | Z > Y', true],
  ['X > Y', 'Y > X', false],
  ['X > Y', 'X > g(Y)', false],
  ['', 'X > Y | Y > X', false],
  // These hold over the signature at hand, but not once a constant is added below d or between two others.
  ['d > X', '', false],
  ['a > X & X > b', '', false],
])('that "%s" implies "%s" is %s', (hypotheses, alternatives, expected) => {
  expect(isCovered(STANDARD_ORDER, conjunction(hypotheses), disjunction(alternatives))).toBe(expected);
});

test('the case of equal terms is closed by what covers their unifier, unless the cases run out', () => {
  const alternatives = disjunction('X > Y | Y > X');
  expect(isCovered(STANDARD_ORDER, [], alternatives, { coversDiagonal: true })).toBe(true);
  expect(isCovered(STANDARD_ORDER, [], alternatives, { coversDiagonal: true, maxCases: 3 })).toBe(false);
});
