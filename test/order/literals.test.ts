import { expect, test } from 'vitest';
import { isGreaterLiteral } from '../../src/order/literals';
import { forAll, literals, ordersOfBothKinds } from '../support/core-arbitraries';
import { exceedsLiteral } from '../support/core-trees';
import { World } from '../support/core-world';

test.each([0, 1, 2])('literals with terms of depth %i compare as multisets', (depth) => {
  const outcomes = new Set();
  forAll(1000, [ordersOfBothKinds, literals(depth, [0, 1]), literals(depth, [0, 1])], (order, first, second) => {
    const world = new World(order);
    const outcome = isGreaterLiteral(world.ordering, ...world.literals([first, second]));
    expect(outcome).toBe(exceedsLiteral(order, first, second));
    outcomes.add(outcome);
  });
  expect(outcomes.size).toBe(2);
});
