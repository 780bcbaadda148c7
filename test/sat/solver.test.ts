import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negation, SatClause } from '../../src/sat/clause';
import { SatSolver } from '../../src/sat/solver';
import { WorkCounter } from '../../src/term/work';
import { forAll, listOf } from '../support/core-arbitraries';

function solverWith(variables) {
  const solver = new SatSolver(new WorkCounter());
  for (let i = 0; i < variables; i++) solver.newLiteral(i % 2 === 0);
  return solver;
}

function followsByPropagation({ literals, antecedents }) {
  const falsified = new Set(literals);
  for (let size = -1; size < falsified.size;) {
    size = falsified.size;
    for (const antecedent of antecedents) {
      const open = antecedent.literals.filter((literal) => !falsified.has(literal));
      if (open.length === 0) return true;
      if (open.length === 1) falsified.add(negation(open[0]));
    }
  }
  return false;
}

function expectRefutation(emptyClause) {
  expect(emptyClause.literals).toEqual([]);
  const steps = new Set([emptyClause]);
  for (const step of steps) for (const antecedent of step.antecedents) steps.add(antecedent);
  expect([...steps].filter((step) => step.origin !== 'given' && !followsByPropagation(step))).toEqual([]);
}

test('after each batch of clauses it has a model or a refutation, and reports each value that changed', () => {
  const clause = fc.uniqueArray(fc.integer({ min: 2, max: 21 }), {
    minLength: 1,
    maxLength: 4,
    selector: (l) => l >> 1,
  });
  const outcomes = new Set();
  forAll(300, [listOf(listOf(clause, 1, 4), 1, 25)], (batches) => {
    const solver = solverWith(10);
    const { trail } = solver;
    const given = [];
    solver.solve();
    for (const batch of batches) {
      const before = trail.literals.toArray();
      trail.flipped.clear();
      given.push(...batch);
      for (const literals of batch) solver.add(new SatClause([...literals], 'given'));
      const emptyClause = solver.solve();
      outcomes.add(emptyClause === undefined);
      if (emptyClause !== undefined) return expectRefutation(emptyClause);
      expect(given.filter((literals) => !literals.some((literal) => trail.isTrue(literal)))).toEqual([]);
      const changed = before.map(negation).filter((literal) => trail.isTrue(literal));
      expect(trail.flipped.toArray()).toEqual(expect.arrayContaining(changed));
    }
  });
  expect(outcomes.size).toBe(2);
});

test('seven pigeons do not fit into six holes, which takes restarts', () => {
  const solver = solverWith(42);
  const sits = (pigeon, hole) => 2 * (1 + 6 * pigeon + hole);
  const holes = [0, 1, 2, 3, 4, 5];
  for (let pigeon = 0; pigeon < 7; pigeon++) {
    solver.add(
      new SatClause(
        holes.map((hole) => sits(pigeon, hole)),
        'given',
      ),
    );
    for (let other = 0; other < pigeon; other++) {
      for (const hole of holes)
        solver.add(new SatClause([sits(pigeon, hole), sits(other, hole)].map(negation), 'given'));
    }
  }
  expectRefutation(solver.solve());
});
