import { expect, test } from 'vitest';
import { Matcher } from '../../src/term/matcher';
import { forAll, pairs } from '../support/core-arbitraries';
import { match } from '../support/core-trees';
import { World } from '../support/core-world';

test('matching agrees with matching on trees, also when pattern and instance share variables', () => {
  const world = new World();
  const matcher = new Matcher(world.bank);
  let matches = 0;
  forAll(1500, [pairs(3)], ([pattern, instance]) => {
    const isMatch = matcher.generalises(world.term(pattern), world.term(instance));
    expect(isMatch).toBe(match(pattern, instance) !== undefined);
    if (!isMatch) return;
    matches++;
    expect(matcher.apply(world.term(pattern))).toBe(world.term(instance));
  });
  expect(matches).toBeGreaterThan(100);
});

test('a match extends the bindings so far, until they are undone', () => {
  const world = new World();
  const matcher = new Matcher(world.bank);
  const matches = (pattern, instance) => matcher.match(world.term(pattern), world.term(instance));
  matches('X', 'a');
  const mark = matcher.mark();
  expect([matches('Y', 'b'), matches('Y', 'c')]).toEqual([true, false]);
  matcher.undo(mark);
  expect([matches('Y', 'c'), matches('X', 'c')]).toEqual([true, false]);
});
