import { expect, test } from 'vitest';
import { simplifyConstraint } from '../../src/order/constraint';
import { Substitution } from '../../src/term/substitution';
import { forAll, ordersOfBothKinds, pairs } from '../support/core-arbitraries';
import { groundings, holds, parseTree, same, show } from '../support/core-trees';
import { World } from '../support/core-world';

function simplified(world, [s, t]) {
  const scratch = new Substitution(world.bank);
  const { greater, smaller } = simplifyConstraint(world.ordering, world.term(s), world.term(t), scratch);
  return [world.tree(greater), world.tree(smaller)];
}

test('a simplified constraint has the same ground solutions', () => {
  let changed = 0;
  forAll(400, [ordersOfBothKinds, pairs(2, [0, 1])], (order, pair) => {
    const result = simplified(new World(order), pair);
    if (same(result[0], pair[0]) && same(result[1], pair[1])) return;
    changed++;
    const differs = (bindings) => holds(order, [pair], bindings) !== holds(order, [result], bindings);
    expect(groundings(pair).find(differs)).toBeUndefined();
  });
  expect(changed).toBeGreaterThan(40);
});

test.each([
  ['h(X,Y) > h(Y,X)', 'X > Y'],
  ['g(f(X,a)) > g(f(a,X))', 'X > a'],
  ['k(a,g(X),Z) > k(a,Y,Z)', 'g(X) > Y'],
  ['k(X,Y,Z) > k(Y,Z,X)', 'k(X,Y,Z) > k(Y,Z,X)'],
  ['f(X,X) > f(Y,Z)', 'f(X,X) > f(Y,Z)'],
])('%s becomes %s', (before, after) => {
  expect(simplified(new World(), before.split('>').map(parseTree)).map(show).join(' > ')).toBe(after);
});
