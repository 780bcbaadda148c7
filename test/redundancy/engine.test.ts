import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConstraintStack } from '../../src/order/constraint-stack';
import { RedundancyEngine } from '../../src/redundancy/engine';
import { LEVELS } from '../../src/redundancy/level';
import { emptyStatistics } from '../../src/saturation/statistics';
import { Substitution } from '../../src/term/substitution';
import { VariableBank } from '../../src/term/term';
import { forAll, listOf, ordersOfBothKinds, pairs, trees } from '../support/core-arbitraries';
import { groundings, holds, same, satisfies, substitute } from '../support/core-trees';
import { World } from '../support/core-world';

/** The clauses have the variables 0 and 1, and unifiers map them to terms over these. */
const FREE = [2, 3];

const values = fc.oneof({ weight: 3, arbitrary: fc.constantFrom([2, 3], [3, 2]) }, listOf(trees(1, FREE), 2, 2));
const comparison = fc.oneof(fc.constantFrom([2, 3], [3, 2]), pairs(1, FREE));
const disjunct = fc.record({ pattern: values, constraints: listOf(comparison, 0, 2) });

/** An engine with a clause for each list of disjuncts, and the disjuncts that it accepted. */
function engineWith(order, level, formulas) {
  const world = new World(order);
  const unifier = new Substitution(world.bank);
  const counts = emptyStatistics();
  const engine = new RedundancyEngine(world.ordering, unifier, { level, effort: 'full' }, counts, undefined);
  const bind = (plain, renamed = []) => {
    unifier.clear();
    plain.forEach((value, x) => unifier.bind(world.term(x), world.term(value)));
    renamed.forEach((value, x) => unifier.bind(world.term(x, VariableBank.Renamed), world.term(value)));
  };
  const stack = (conjunction) => {
    const constraints = new ConstraintStack();
    for (const { greater, smaller } of world.constraints(conjunction)) constraints.push(greater, smaller);
    return constraints;
  };
  const clauses = formulas.map((candidates, id) => {
    const partial = { id, variableCount: 2, clause: world.clause('f(X,Y) = f(Y,X)') };
    const disjuncts = candidates.filter(({ pattern, constraints }) => {
      bind(pattern);
      const bound = groundings(pattern)[0];
      const isClosed = [...groundings(constraints.flat())[0].keys()].every((x) => bound.has(x));
      return (
        isClosed && engine.wantsDisjunct(partial) && engine.record(partial, stack(constraints), { kind: 'tautology' })
      );
    });
    return { partial, disjuncts };
  });
  return { world, engine, counts, bind, stack, clauses };
}

test.each(LEVELS)('at level %s a skipped inference has only covered ground instances', (level) => {
  const explained = new Set();
  const formulas = listOf(listOf(disjunct, 0, 2), 2, 2);
  const inputs = [ordersOfBothKinds, formulas, listOf(values, 2, 2), listOf(comparison, 0, 2)];
  forAll(200, inputs, (order, candidates, unifiers, conditions) => {
    const { engine, counts, bind, stack, clauses } = engineWith(order, level, candidates);
    bind(...unifiers);
    if (!engine.skips({ premises: clauses.map(({ partial }) => partial) }, stack(conditions))) return;
    explained.add(Object.keys(counts.skipped).find((name) => counts.skipped[name] === 1));
    const isCovered = (bindings) =>
      clauses.some(({ disjuncts }, i) => {
        const instance = unifiers[i].map((value) => substitute(value, bindings));
        return satisfies(order, disjuncts, instance);
      });
    expect(groundings(FREE).find((each) => holds(order, conditions, each) && !isCovered(each))).toBeUndefined();
  });
  expect(explained).toEqual(new Set(LEVELS.slice(1, LEVELS.indexOf(level) + 1)));
});

test('a dead orientation and a retired clause have only covered ground instances', () => {
  const verdicts = new Set();
  forAll(200, [ordersOfBothKinds, listOf(disjunct, 1, 4), pairs(2, [0, 1])], (order, candidates, orientation) => {
    const { world, engine, clauses } = engineWith(order, 'crs', [candidates]);
    const [{ partial, disjuncts }] = clauses;
    const uncovered = () => groundings([0, 1]).filter((each) => !satisfies(order, disjuncts, [...each.values()]));
    const isDead = engine.killsOrientation(partial, world.constraints([orientation])[0]);
    const isRetired = engine.retires(partial);
    if (isDead) expect(uncovered().find((each) => holds(order, [orientation], each))).toBeUndefined();
    if (isRetired) expect(uncovered().find((each) => !same(...each.values()))).toBeUndefined();
    verdicts.add(`dead ${isDead}`).add(`retired ${isRetired}`);
  });
  expect(verdicts.size).toBe(4);
});
