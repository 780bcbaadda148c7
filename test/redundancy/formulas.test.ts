import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RedundancyFormulas } from '../../src/redundancy/formulas';
import { forAll, listOf, ordersOfBothKinds, pairs, trees } from '../support/core-arbitraries';
import { groundings, occurrences, satisfies, substitute } from '../support/core-trees';
import { stackOf, STANDARD_ORDER, World } from '../support/core-world';

/** The formula of one clause, in the words of trees. */
function formulaOver(variableCount, order = STANDARD_ORDER) {
  const world = new World(order);
  const formulas = new RedundancyFormulas(world.ordering);
  const partial = { id: 3, variableCount };
  const instance = (values) => stackOf(values.map((value) => world.term(value)));
  return {
    add(pattern, constraints = []) {
      const isAdded = formulas.add(partial, instance(pattern), world.constraints(constraints));
      world.bank.collect();
      return isAdded;
    },
    holds: (values, id = partial.id) =>
      formulas.satisfiesBare({ id }, instance(values)) || formulas.satisfiesConstrained({ id }, instance(values)),
    clear: () => formulas.clear(partial),
    isEmpty: () => !formulas.hasBare(partial) && !formulas.hasConstrained(partial),
  };
}

test('a formula holds of a unifier as its disjuncts say, and then of all its ground instances', () => {
  const values = (depth) => listOf(trees(depth, [0, 1]), 2, 2);
  const disjunct = fc.record({ pattern: fc.oneof(values(0), values(1)), constraints: listOf(pairs(1, [0, 1]), 0, 2) });
  let affirmed = 0;
  forAll(150, [ordersOfBothKinds, listOf(disjunct, 1, 5), listOf(values(1), 6, 6)], (order, candidates, queries) => {
    const formula = formulaOver(2, order);
    const disjuncts = candidates.filter(({ pattern, constraints }) => {
      const bound = pattern.flatMap(occurrences);
      const isClosed = constraints.flat().every((tree) => occurrences(tree).every((x) => bound.includes(x)));
      // A closed disjunct may be refused as a repeat, but the formula has to hold of its instances all the same.
      expect(formula.add(pattern, constraints) && !isClosed).toBe(false);
      return isClosed;
    });
    for (const query of queries) {
      expect(formula.holds(query)).toBe(satisfies(order, disjuncts, query));
      if (!formula.holds(query)) continue;
      affirmed++;
      const instances = groundings(query).map((bindings) => query.map((value) => substitute(value, bindings)));
      expect(instances.find((instance) => !satisfies(order, disjuncts, instance))).toBeUndefined();
    }
  });
  expect(affirmed).toBeGreaterThan(30);
});

test('the patterns (x,y) and (x,x) keep their constraints apart', () => {
  const formula = formulaOver(2);
  formula.add(['X', 'X'], [['X', 'c']]);
  formula.add(['X', 'Y'], [['X', 'a']]);
  const answers = ['b b', 'b c', 'g(a) c'].map((values) => formula.holds(values.split(' ')));
  expect(answers).toEqual([true, false, true]);
});

test('a disjunct that says nothing new is refused', () => {
  const formula = formulaOver(2);
  const [first, second] = ['a', 'Y'].map((smaller) => ['X', smaller]);
  expect([formula.add(['g(X)', 'Y']), formula.add(['g(Y)', 'X'])]).toEqual([true, false]);
  const conjunctions = [[first, second], [second, first], [first], [first], [first, ['Y', 'b']], [second]];
  expect(conjunctions.map((each) => formula.add(['X', 'Y'], each))).toEqual([true, false, true, false, false, true]);
});

test('a ground clause has the empty pattern', () => {
  const formula = formulaOver(0);
  expect(formula.holds([])).toBe(false);
  formula.add([]);
  expect(formula.holds([])).toBe(true);
});

test('a constraint with an unbound variable drops the whole disjunct', () => {
  const formula = formulaOver(1);
  const [bound, unbound] = ['b', 'Y'].map((smaller) => ['X', smaller]);
  expect(formula.add(['X'], [bound, unbound])).toBe(false);
  expect(formula.isEmpty()).toBe(true);
});

test('a formula belongs to one clause, until it is cleared', () => {
  const formula = formulaOver(1);
  formula.add(['g(X)']);
  formula.add(['X'], [['X', 'b']]);
  expect([formula.holds(['g(a)']), formula.holds(['g(a)'], 4)]).toEqual([true, false]);
  formula.clear();
  expect(formula.holds(['g(a)'])).toBe(false);
});
