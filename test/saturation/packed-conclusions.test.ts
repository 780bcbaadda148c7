import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clause } from '../../src/clause/clause';
import { inferenceOf } from '../../src/clause/inference';
import { KeptClause } from '../../src/clause/kept-clause';
import { pack, PackedConclusions, unpack } from '../../src/saturation/packed-conclusions';
import { flatClause } from '../../src/term/literal';
import { forAll, listOf, literals } from '../support/core-arbitraries';
import { World } from '../support/core-world';

const kept = Array.from(
  { length: 10 },
  (_, index) => new KeptClause(new Clause([], { kind: 'input', index, distance: 1 }), 0, 1000 * index),
);
const premiseLists = listOf(fc.constantFrom(...kept), 0, 6);

test('a packed conclusion comes back with its rule, its premises and a variant of its literals', () => {
  const rules = [{ name: 'first' }, { name: 'second' }];
  const conclusion = fc.tuple(fc.constantFrom(...rules), premiseLists, listOf(literals(2), 0, 4));
  forAll(100, [listOf(conclusion, 1, 8)], (conclusions) => {
    const world = new World();
    const { bank } = world;
    const store = new PackedConclusions();
    const offsets = conclusions.map(([rule, premises, source]) =>
      store.add(pack(bank, inferenceOf(rule, premises), world.literals(source), [])),
    );
    conclusions.forEach(([rule, premises, source], i) => {
      const { origin, literals: unpacked } = unpack(bank, store.get(offsets[i]));
      expect(origin).toEqual({ kind: 'generation', rule: rule.name, premises: premises.map(({ clause }) => clause) });
      expect(flatClause(bank, unpacked)).toEqual(flatClause(bank, world.literals(source)));
    });
  });
});

test('a rule that derives its conclusion again gets its premises and positions back', () => {
  const rule = { name: 'again', derive: (premises, positions) => ({ premises, positions }) };
  const store = new PackedConclusions();
  forAll(100, [premiseLists, listOf(fc.integer(), 0, 6)], (premises, positions) => {
    const offset = store.add(pack(undefined, inferenceOf(rule, premises), [], positions));
    expect(unpack(undefined, store.get(offset))).toEqual({ premises, positions });
  });
});
