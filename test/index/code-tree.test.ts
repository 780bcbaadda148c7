import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CodeTree } from '../../src/index/code-tree';
import { instantiate } from '../../src/term/traversal';
import { forAll, listOf, trees } from '../support/core-arbitraries';
import { canonical, match, same } from '../support/core-trees';
import { World } from '../support/core-world';

const atoms = (depth) => fc.tuple(fc.constant('q'), trees(depth), trees(depth));

/** Changes a code tree and a plain list alike, and calls `check` after each change with the entries under one key. */
function afterEachChange(check) {
  const step = fc.record({
    key: fc.constantFrom(0, 0, 40),
    pattern: fc.oneof(atoms(1), atoms(2)),
    query: atoms(2),
    action: fc.nat(29),
    pick: fc.nat(),
  });
  forAll(40, [listOf(step, 10, 60)], (steps) => {
    const world = new World();
    const tree = new CodeTree(world.bank);
    let stored = [];
    steps.forEach(({ key, pattern, query, action, pick }, i) => {
      tree.pattern.compileArguments(world.term(pattern));
      const entry = { key, pattern, stamp: i + 1, overRegisters: tree.pattern.overRegisters(world.term(pattern)) };
      tree.insert(key, entry, entry.stamp);
      stored.push(entry);
      if (action === 29) {
        tree.clear(key);
        stored = stored.filter((each) => each.key !== key);
      } else if (action > 18) {
        const [victim] = stored.splice(pick % stored.length, 1);
        tree.pattern.compileArguments(world.term(victim.pattern));
        tree.remove(victim.key, victim);
      }
      check({ world, tree, key, query, since: pick % (i + 1), entries: stored.filter((each) => each.key === key) });
    });
  });
}

const stamps = (entries) => entries.map(({ stamp }) => stamp).sort((a, b) => a - b);

test('generalisations newer than a stamp are those of a plain scan, and the registers hold their matches', () => {
  let matches = 0;
  afterEachChange(({ world, tree, key, query, since, entries }) => {
    expect(tree.isEmpty(key)).toBe(entries.length === 0);
    if (entries.some(({ stamp }) => stamp > since)) expect(tree.hasNewer(key, since)).toBe(true);
    for (const newerThan of entries.length === 0 ? [] : [0, since]) {
      const found = [];
      tree.loadArguments(world.term(query));
      for (let entry = tree.first(key, newerThan); entry !== undefined; entry = tree.next()) {
        expect(instantiate(world.bank, entry.overRegisters, tree.registers)).toBe(world.term(query));
        found.push(entry);
      }
      const expected = entries.filter(({ pattern, stamp }) => stamp > newerThan && match(pattern, query));
      expect(stamps(found)).toEqual(stamps(expected));
      matches += found.length;
    }
  });
  expect(matches).toBeGreaterThan(200);
});

test('a pattern finds just its variants', () => {
  afterEachChange(({ world, tree, key, query, entries }) => {
    for (const wanted of [query, ...entries.slice(0, 1).map(({ pattern }) => canonical(pattern))]) {
      const variants = entries.filter(({ pattern }) => same(canonical(pattern), canonical(wanted)));
      tree.pattern.compileArguments(world.term(wanted));
      expect(variants.length > 0 ? variants : [undefined]).toContain(tree.find(key));
    }
  });
});

test('patterns are read back over their registers', () => {
  afterEachChange(({ world, tree, key, entries }) => {
    const read = tree.entries(key, 2);
    expect(stamps(read.map(({ value }) => value))).toEqual(stamps(entries));
    const atom = (pattern) => world.term(['q', ...pattern.map((term) => world.tree(term))]);
    expect(read.map(({ pattern }) => atom(pattern))).toEqual(read.map(({ value }) => value.overRegisters));
  });
});

test('deep patterns with an alternative at every level are all found', () => {
  const world = new World();
  const tree = new CodeTree(world.bank);
  const nested = (depth, leaf) => world.term(`p(${'g('.repeat(depth)}${leaf}${')'.repeat(depth + 1)}`);
  for (let depth = 0; depth < 100; depth++) {
    tree.pattern.compileArguments(nested(depth, 'X'));
    tree.insert(0, depth);
  }
  tree.loadArguments(nested(100, 'a'));
  const found = new Set();
  for (let depth = tree.first(0); depth !== undefined; depth = tree.next()) found.add(depth);
  expect(found.size).toBe(100);
});
