import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OrderingDiagram } from '../../src/order/diagram';
import { forAll, listOf, ordersOfBothKinds, pairs, trees } from '../support/core-arbitraries';
import { groundings, holds, substitute } from '../support/core-trees';
import { World } from '../support/core-world';

/** Adds alternatives one by one, and after each asks all queries so far. Returns how many it affirmed. */
function askDiagrams(runs, variables, judge) {
  const stage = fc.tuple(listOf(pairs(), 1, 2), listOf(listOf(trees(2, variables), 3, 3), 2, 5));
  let affirmed = 0;
  forAll(runs, [ordersOfBothKinds, listOf(stage, 1, 5)], (order, stages) => {
    const world = new World(order);
    const diagram = new OrderingDiagram(world.ordering);
    const alternatives = [];
    const queries = [];
    for (const [conjunction, newQueries] of stages) {
      diagram.add(world.constraints(conjunction));
      alternatives.push(conjunction);
      queries.push(...newQueries);
      world.bank.collect();
      for (const values of queries) {
        const answer = diagram.holds(values.map((value) => world.term(value)));
        const isTrueOf = (trees) => alternatives.some((each) => holds(order, each, new Map(trees.entries())));
        judge(answer, values, isTrueOf);
        if (answer) affirmed++;
      }
    }
  });
  return affirmed;
}

test.each([
  ['ground values', []],
  ['values with variables', [0, 1]],
  ['values whose variables share a bit of the mask', [0, 16]],
])('on %s a diagram agrees with direct comparison', (_, variables) => {
  const affirmed = askDiagrams(200, variables, (answer, values, isTrueOf) => expect(answer).toBe(isTrueOf(values)));
  expect(affirmed).toBeGreaterThan(200);
});

test('what a diagram affirms is true of the ground instances', () => {
  const affirmed = askDiagrams(25, [0, 1], (answer, values, isTrueOf) => {
    if (!answer) return;
    const instances = groundings(values).map((bindings) => values.map((value) => substitute(value, bindings)));
    expect(instances.find((instance) => !isTrueOf(instance))).toBeUndefined();
  });
  expect(affirmed).toBeGreaterThan(20);
});

test('a diagram with thousands of paths stays right', () => {
  const world = new World();
  const diagram = new OrderingDiagram(world.ordering);
  const indexes = Array.from({ length: 12 }, (_, i) => i);
  for (const i of indexes) diagram.add(world.constraints([[i, 12]]));
  forAll(3000, [listOf(fc.constantFrom(...'bbbbcccccccccccca'), 12, 12)], (names) => {
    expect(diagram.holds([...names, 'b'].map((name) => world.term(name)))).toBe(names.includes('a'));
  });
});
