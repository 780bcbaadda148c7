import { expect, test } from 'vitest';
import { ClauseBuilder } from '../../src/clause/builder';
import { persistHistory, storedForm } from '../../src/clause/stored-form';
import { Renaming } from '../../src/term/renaming';
import { World } from '../support/core-world';

/** Collects, and then fills whatever memory that freed. */
function overwriteScratch(world) {
  world.bank.collect();
  world.literals('q(h(c,d),e(c)) | r(e(d)) | e(e(c)) = h(d,d) | r(e(e(d))) | r(c)');
}

test('a stored clause has its greater sides on the left, its variables from 0, and lasting terms', () => {
  const world = new World();
  const renaming = new Renaming(world.bank);
  const stored = storedForm(world.ordering, renaming, world.clause('W != f(V,W) | V = U | p(a)'));
  overwriteScratch(world);
  expect(stored.literals).toEqual(world.literals('f(X,Y) != Y | X = Z | p(a)'));
  expect(renaming.variableCount).toBe(3);
});

test('the steps of a traced builder lead back to its origin, and last once their history is kept', () => {
  const world = new World();
  const origin = world.clause('p(a) | p(g(b)) | a != a | p(a)');
  const builder = new ClauseBuilder();
  builder.startTracing(origin);
  builder.literals.removeAt(2);
  builder.recordInference('trivial_inequality_removal');
  builder.literals.removeAt(2);
  builder.recordInference('duplicate_removal');
  persistHistory(world.bank, origin, builder.traced);
  overwriteScratch(world);
  const [middle] = builder.traced.origin.premises;
  expect(middle.origin.premises).toEqual([origin]);
  expect([middle, origin].map((clause) => world.text(clause))).toEqual([
    'p(a) | p(g(b)) | p(a)',
    'p(a) | p(g(b)) | a != a | p(a)',
  ]);
});
