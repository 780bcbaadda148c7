import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SUBSUMES } from '../../src/index/clause-matcher';
import { SubsumptionIndex } from '../../src/index/subsumption-index';
import { forAll, listOf, literals } from '../support/core-arbitraries';
import { isEquality, match, mirror } from '../support/core-trees';
import { World } from '../support/core-world';

/** For each way to map `general` one to one into `specific`: the literal whose sign differs, or `SUBSUMES`. */
function embeddings(general, specific, bindings = new Map(), taken = [], resolved = SUBSUMES) {
  if (general.length === 0) return [resolved];
  const [{ positive, atom }, ...rest] = general;
  return specific.flatMap((target, j) => {
    const flips = target.positive !== positive;
    if (taken.includes(j) || (flips && resolved !== SUBSUMES)) return [];
    return (isEquality(atom) ? [atom, mirror(atom)] : [atom]).flatMap((form) => {
      const extended = match(form, target.atom, bindings);
      return extended ? embeddings(rest, specific, extended, [...taken, j], flips ? j : resolved) : [];
    });
  });
}

test('both directions agree with a plain scan, while clauses come and go', () => {
  const clause = fc.oneof(listOf(literals(0), 1, 3), listOf(literals(1), 2, 5));
  const seen = { forward: new Set(), backward: new Set() };
  forAll(60, [listOf(fc.tuple(clause, clause, fc.nat(3), fc.nat()), 10, 40)], (steps) => {
    const world = new World();
    const index = new SubsumptionIndex(world.bank);
    const stored = [];
    steps.forEach(([trees, query, action, pick], id) => {
      const entry = { id, trees, literals: world.literals(trees), isWatched: trees.length > 1 };
      index.insert(entry);
      stored.push(entry);
      if (action === 2) index.remove(stored.splice(pick % stored.length, 1)[0]);

      const forward = index.subsuming(world.literals(query));
      const general = stored.filter((each) => each.isWatched && embeddings(each.trees, query).length > 0);
      expect(general.length > 0 ? general : [undefined]).toContain(forward?.clause);
      if (forward) {
        expect(embeddings(forward.clause.trees, query)).toContain(forward.resolved);
        seen.forward.add(forward.resolved === SUBSUMES);
      }

      const backward = index.subsumedBy(world.literals(query));
      const specific = stored.filter((each) => embeddings(query, each.trees).length > 0);
      expect(backward.map((found) => found.clause.id)).toEqual(specific.map((each) => each.id));
      for (const found of backward) {
        expect(embeddings(query, found.clause.trees)).toContain(found.resolved);
        seen.backward.add(found.resolved === SUBSUMES);
      }
    });
  });
  expect([seen.forward.size, seen.backward.size]).toEqual([2, 2]);
});

test.each([
  ['p(X) | q(X,Y)', 'q(a,b) | r(c) | p(a)', SUBSUMES],
  ['g(X) = a | p(X)', 'a = g(b) | p(b)', SUBSUMES],
  ['X = Y | p(X)', 'a = b | p(b)', SUBSUMES],
  ['p(X) | q(X,Y)', 'p(a) | ~q(a,b)', 1],
  ['q(X,Y) | p(X)', 'q(b,a) | p(a)', undefined],
  ['p(X) | p(Y)', 'p(a) | r(a)', undefined],
  ['p(X) | q(X,Y)', '~p(a) | ~q(a,b)', undefined],
  ['p(X) | ~p(Y)', 'p(a) | r(a)', undefined],
])('%s against %s gives %s', (general, specific, expected) => {
  const world = new World();
  const holding = (text) => {
    const index = new SubsumptionIndex(world.bank);
    index.insert(world.clause(text));
    return index;
  };
  expect(holding(general).subsuming(world.literals(specific))?.resolved).toBe(expected);
  expect(holding(specific).subsumedBy(world.literals(general))[0]?.resolved).toBe(expected);
});
