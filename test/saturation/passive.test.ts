import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BucketQueue, NO_ENTRY } from '../../src/saturation/clause-selection/bucket-queue';
import { Flag, PassiveSet } from '../../src/saturation/passive';
import { forAll, listOf } from '../support/core-arbitraries';

function pick(passive) {
  const entry = passive.take();
  passive.endTurn();
  return entry;
}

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

test('a heavy entry is taken within a round, however many light ones arrive', () => {
  forAll(50, [listOf(fc.integer({ min: 1, max: 9 }), 0, 3)], (shares) => {
    const passive = new PassiveSet(shares, 1);
    const add = (weight) => passive.add(0, 0, 0, 0, new Float64Array(shares.length).fill(weight));
    const heavy = add(1e9);
    const round = Array.from({ length: shares.reduce((sum, share) => sum + share, 1) }, () => {
      add(1);
      return pick(passive);
    });
    expect(round).toContain(heavy);
  });
});

test('each entry comes out once, with its operands and its pin', () => {
  const passive = new PassiveSet([2, 1], 1);
  const expected = Array.from({ length: 9000 }, (_, i) => [i % 8, 2 ** 25 - 1 - i, i, -1 - i, i % 3 === 0]);
  for (const [kind, first, second, third, isPinned] of expected) {
    const entry = passive.add(kind, first, second, third, Float64Array.of((second * 7) % 50, first % 11));
    if (isPinned) passive.set(entry, Flag.PinnedByMain);
  }
  const taken = [];
  for (let entry = pick(passive); entry !== NO_ENTRY; entry = pick(passive)) {
    taken.push([
      ...['kind', 'first', 'second', 'third'].map((field) => passive[field](entry)),
      passive.has(entry, Flag.PinnedByMain),
    ]);
  }
  expect(taken.sort((a, b) => a[2] - b[2])).toEqual(expected);
});
