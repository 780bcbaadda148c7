import { expect, test } from 'vitest';
import { Comparison } from '../../src/order/ordering';
import { forAll, lpoOrders, orders, pairs } from '../support/core-arbitraries';
import { exceeds, same } from '../support/core-trees';
import { STANDARD_ORDER, World } from '../support/core-world';

function comparison(order, s, t) {
  if (same(s, t)) return Comparison.Equal;
  if (exceeds(order, s, t)) return Comparison.Greater;
  return exceeds(order, t, s) ? Comparison.Less : Comparison.Incomparable;
}

test.each([
  ['few variables', [0, 1, 2], 4],
  ['variables that share a bit of the mask', [0, 16, 32, 48], 4],
  ['no variables', [], 3],
])('KBO and LPO follow their definitions on terms with %s', (_, variables, outcomeCount) => {
  for (const kind of [orders, lpoOrders]) {
    const outcomes = new Set();
    forAll(1500, [kind, pairs(3, variables)], (order, [s, t]) => {
      const world = new World(order);
      const outcome = world.ordering.compare(world.term(s), world.term(t));
      expect(outcome).toBe(comparison(order, s, t));
      outcomes.add(outcome);
    });
    expect(outcomes.size).toBe(outcomeCount);
  }
});

test('a term with 40 variables exceeds just those', () => {
  const world = new World();
  const numbers = Array.from({ length: 80 }, (_, i) => i);
  const wide = world.term(numbers.slice(0, 40).reduce((tree, x) => ['f', x, tree], ['a']));
  expect(numbers.filter((x) => world.ordering.greater(wide, world.term(['g', x])))).toEqual(numbers.slice(0, 40));
});

test.each([
  ['g(X)', 'X', Comparison.Greater],
  ['g(g(X))', 'g(X)', Comparison.Greater],
  ['g(f(X,Y))', 'f(g(Y),g(X))', Comparison.Greater],
  ['g(g(g(a)))', 'e(a)', Comparison.Less],
  ['g(X)', 'Y', Comparison.Incomparable],
])('with a greatest unary symbol of weight 0, %s against %s', (s, t, expected) => {
  const precedence = ['g', ...STANDARD_ORDER.precedence.filter((name) => name !== 'g')];
  const world = new World({ weights: { g: 0 }, precedence });
  expect(world.ordering.compare(world.term(s), world.term(t))).toBe(expected);
});
