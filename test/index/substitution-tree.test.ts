import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SubstitutionTree } from '../../src/index/substitution-tree';
import { forAll, listOf, trees } from '../support/core-arbitraries';
import { match, shifted, unify } from '../support/core-trees';
import { World } from '../support/core-world';

const sorted = (numbers) => numbers.toSorted((a, b) => a - b);

test('unifiers and instances are those of a plain scan, while terms come and go', () => {
  const tree = trees(3, [0, 1, 16]);
  let found = 0;
  forAll(60, [listOf(fc.tuple(tree, tree, fc.option(fc.nat(), { freq: 2 })), 10, 60)], (steps) => {
    const world = new World();
    const index = new SubstitutionTree(world.bank);
    const stored = new Map();
    const remove = (id) => {
      index.remove(world.term(stored.get(id)), id);
      stored.delete(id);
    };
    steps.forEach(([term, query, victim], id) => {
      index.insert(world.term(term), id);
      stored.set(id, term);
      if (victim !== null) remove([...stored.keys()][victim % stored.size]);
      world.bank.collect();
      const scan = (relates) => [...stored].filter(([, each]) => relates(query, shifted(each))).map(([key]) => key);
      expect(sorted(index.unifiable(world.term(query)))).toEqual(scan(unify));
      expect(sorted(index.instances(world.term(query)))).toEqual(scan(match));
      found += scan(match).length;
    });
    for (const id of stored.keys()) remove(id);
    expect([index.isEmpty, index.unifiable(world.term('X'))]).toEqual([true, []]);
  });
  expect(found).toBeGreaterThan(500);
});

test('removing what is not stored changes nothing', () => {
  const world = new World();
  const index = new SubstitutionTree(world.bank);
  index.insert(world.term('f(X,a)'), 'stored');
  index.remove(world.term('f(X,a)'), 'other');
  index.remove(world.term('f(X,b)'), 'stored');
  expect(index.unifiable(world.term('f(b,X)'))).toEqual(['stored']);
});
