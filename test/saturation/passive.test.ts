import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompactInference } from '../../src/clause/inference';
import { BucketQueue, NO_ENTRY } from '../../src/saturation/clause-selection/bucket-queue';
import { ClauseQueues } from '../../src/saturation/clause-selection/queues';
import { Flag, PassiveSet } from '../../src/saturation/passive';
import { forAll, listOf } from '../support/core-arbitraries';

test('a bucket queue gives the lightest entry, and the oldest among equals', () => {
  forAll(100, [listOf(fc.option(fc.nat(20), { freq: 3 }), 1, 60)], (steps) => {
    const queue = new BucketQueue();
    const waiting = [];
    steps.forEach((weight, i) => {
      if (weight === null) {
        expect(queue.pop()).toBe(waiting.sort((a, b) => a.weight - b.weight).shift()?.entry ?? NO_ENTRY);
      } else {
        queue.push(i + 1, weight);
        waiting.push({ entry: i + 1, weight });
      }
    });
  });
});

const queuesOf = (shares) =>
  new ClauseQueues(
    shares.map((picks) => ({ picks })),
    1,
  );

test('a heavy entry is taken within a round, however many light ones arrive', () => {
  forAll(50, [listOf(fc.integer({ min: 1, max: 9 }), 0, 3)], (shares) => {
    const queues = queuesOf(shares);
    const add = (weight) => queues.add(new Float64Array(shares.length).fill(weight));
    const heavy = add(1e9);
    const round = Array.from({ length: shares.reduce((sum, share) => sum + share, 1) }, () => {
      add(1);
      const entry = queues.pop();
      queues.endTurn();
      return entry;
    });
    expect(round).toContain(heavy);
  });
});

test('each entry comes out once, with its inference and its pin', () => {
  const premise = { clause: { assertions: [], distance: 0, generation: 0 } };
  const sides = { get: (id) => ({ id, premise }) };
  const evaluation = { weigh: (_, { main, partner }) => Float64Array.of((partner.id * 7) % 50, main.id % 11) };
  const passive = new PassiveSet(
    undefined,
    sides,
    queuesOf([2, 1]),
    evaluation,
    { inheritedFactor: () => 1 },
    undefined,
  );
  const rules = Array.from({ length: 100 }, (_, i) => ({ name: `rule${i}` }));
  const fieldsOf = ({ rule, main, partner, position, premises }) => ({
    rule,
    main,
    partner,
    position,
    count: premises.length,
  });
  const added = Array.from({ length: 9000 }, (_, i) => {
    const partner = i % 5 === 0 ? undefined : sides.get(2 ** 25 - 1 - 2 * i);
    const inference = new CompactInference().set(rules[i % 100], sides.get(2 ** 25 - 1 - i), partner, i - 4000);
    const entry = passive.addCompact(inference);
    if (i % 3 === 0) passive.set(entry, Flag.PinnedByMain);
    return [fieldsOf(inference), i % 3 === 0];
  });
  const taken = [];
  for (let entry = passive.select(); entry !== NO_ENTRY; entry = passive.select()) {
    taken.push([fieldsOf(passive.conclusionIn(entry)), passive.has(entry, Flag.PinnedByMain)]);
    passive.notePick();
  }
  expect(taken.sort(([a], [b]) => a.position - b.position)).toEqual(added);
});
