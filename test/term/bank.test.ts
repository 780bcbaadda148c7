import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TermTooLarge } from '../../src/term/bank';
import { NO_TERM } from '../../src/term/term';
import { forAll, listOf, orders, pairs, trees } from '../support/core-arbitraries';
import { occurrences, parseTree, same, subtrees, weightOf } from '../support/core-trees';
import { World } from '../support/core-world';

test('terms are one integer exactly if they are equal, and know their weight, size and groundness', () => {
  forAll(500, [orders, pairs(3)], (order, [s, t]) => {
    const world = new World(order);
    const { bank } = world;
    const term = world.term(s);
    expect(term === world.term(t)).toBe(same(s, t));
    expect(world.tree(term)).toEqual(s);
    expect(bank.weight(term)).toBe(weightOf(order, s));
    expect(bank.size(term)).toBe(subtrees(s).length);
    expect(bank.isGround(term)).toBe(occurrences(s).length === 0);
  });
});

test('kept terms stay intact and shared through collections and growth', () => {
  forAll(15, [listOf(fc.tuple(trees(4), fc.nat(9)), 200, 300)], (steps) => {
    const world = new World();
    const kept = [];
    for (const [tree, choice] of steps) {
      const term = world.term(tree);
      expect(same(world.tree(term), tree)).toBe(true);
      if (choice < 4) kept.push([tree, world.bank.persist(term)]);
      if (choice === 9) world.bank.collect();
    }
    expect(kept.filter(([tree, term]) => !same(world.tree(term), tree) || world.term(tree) !== term)).toEqual([]);
  });
});

test('a collection hands the memory of scratch terms to new ones, which start without a cached step', () => {
  const world = new World();
  const { bank } = world;
  const old = world.term('f(X,Y)');
  bank.setReduct(old, world.term('X'), 5);
  bank.collect();
  const successor = world.term('h(Z,Z)');
  expect([successor, bank.reduct(successor), bank.stamp(successor)]).toEqual([old, NO_TERM, 0]);
  expect(world.tree(world.term('f(X,Y)'))).toEqual(parseTree('f(X,Y)'));
});

test('tidying bounds the memory that scratch terms take', () => {
  const world = new World();
  const addresses = new Set();
  const count = 300_000;
  for (let i = 0; i < count; i++) {
    addresses.add(world.term(['g', i]));
    world.bank.tidy();
  }
  expect(addresses.size).toBeLessThan(count / 2);
});

test.each(['before', 'after'])('a term kept %s it is rewritten loses a scratch reduct and keeps a kept one', (when) => {
  const world = new World();
  const { bank } = world;
  const [first, second, scratch, lasting] = ['g(a)', 'g(b)', 'c', 'd'].map((text) => world.term(text));
  const keep = () => [first, second].forEach((term) => bank.persist(term));
  if (when === 'before') keep();
  bank.setReduct(first, scratch, 3);
  bank.setReduct(second, lasting, 4);
  if (when === 'after') keep();
  bank.persist(lasting);
  bank.collect();
  expect([bank.reduct(first), bank.stamp(first)]).toEqual([NO_TERM, 0]);
  expect([bank.reduct(second), bank.stamp(second)]).toEqual([lasting, 4]);
});

test('a term of exponential size is refused, and the bank stays usable', () => {
  const world = new World();
  const { bank } = world;
  let term = world.term('f(a,a)');
  expect(() => {
    for (let i = 0; i < 40; i++) term = bank.application(bank.symbol(term), [term, term]);
  }).toThrow(TermTooLarge);
  bank.collect();
  expect(world.tree(world.term('h(g(a),X)'))).toEqual(parseTree('h(g(a),X)'));
});
