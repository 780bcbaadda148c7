import { expect, test } from 'vitest';
import { collectApplications, contains, fromFlat, replaceAt, soleDifference, toFlat } from '../../src/term/traversal';
import { forAll, trees } from '../support/core-arbitraries';
import { isLeaf, same, subtrees } from '../support/core-trees';
import { World } from '../support/core-world';

const world = new World();
const { bank } = world;

test('a term survives being flattened', () => {
  forAll(200, [trees(3)], (tree) => expect(fromFlat(bank, toFlat(bank, world.term(tree)))).toBe(world.term(tree)));
});

test('subterms are found, also where variables share a bit of the mask', () => {
  forAll(500, [trees(3, [0, 16]), trees(1, [0, 16])], (tree, part) => {
    const all = subtrees(tree);
    expect(contains(bank, world.term(tree), world.term(part))).toBe(all.some((each) => same(each, part)));
    const found = new Set();
    collectApplications(bank, world.term(tree), found);
    expect(found).toEqual(new Set(all.filter((each) => !isLeaf(each)).map((each) => world.term(each))));
  });
});

test('positions count in prefix order', () => {
  const replaced = (position) => replaceAt(bank, world.term('f(g(X),g(X))'), position, () => world.term('c'));
  const expected = ['c', 'f(c,g(X))', 'f(g(c),g(X))', 'f(g(X),c)', 'f(g(X),g(c))'];
  expect([0, 1, 2, 3, 4].map(replaced)).toEqual(expected.map((text) => world.term(text)));
});

test.each([
  ['k(a,X,b)', 'k(a,Y,b)', 1],
  ['k(a,X,b)', 'k(a,Y,c)', -1],
  ['f(a,b)', 'h(a,c)', -1],
  ['g(a)', 'g(a)', -1],
  ['X', 'g(a)', -1],
])('the sole difference of %s and %s is %i', (left, right, index) => {
  expect(soleDifference(bank, world.term(left), world.term(right))).toBe(index);
});
