import { expect, test } from 'vitest';
import { isCompleteSelection, LiteralSelector, SELECTION_FUNCTIONS } from '../../src/clause/literal-selection';
import { forAll, listOf, literals, orders } from '../support/core-arbitraries';
import { exceedsLiteral } from '../support/core-trees';
import { World } from '../support/core-world';

function forEachClause(selection, check) {
  forAll(150, [orders, listOf(literals(), 1, 4)], (order, clause) => {
    const world = new World(order);
    const indexes = [...clause.keys()];
    check(new LiteralSelector(world.ordering, selection, (literal) => literal % 5).eligible(world.literals(clause)), {
      maximal: indexes.filter((i) => !clause.some((other) => exceedsLiteral(order, other, clause[i]))),
      negative: indexes.filter((i) => !clause[i].positive),
    });
  });
}

test.each(SELECTION_FUNCTIONS.filter(isCompleteSelection))(
  '%s gives one negative literal or all maximal ones, as completeness needs',
  (name) => {
    forEachClause(name, (eligible, { maximal, negative }) => {
      expect([maximal, ...negative.map((i) => [i])]).toContainEqual(eligible);
    });
  },
);

test.each([
  ['none', () => []],
  ['negative', ({ negative }) => negative],
  ['maximal', ({ negative, maximal }) => negative.filter((i) => maximal.includes(i))],
])('%s selects whenever it has a candidate', (name, candidatesOf) => {
  forEachClause(name, (eligible, kinds) => {
    const candidates = candidatesOf(kinds).map((i) => [i]);
    expect(candidates.length > 0 ? candidates : [kinds.maximal]).toContainEqual(eligible);
  });
});
