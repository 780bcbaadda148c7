import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { negation, SatClause } from '../../src/sat/clause';
import { SavedPhases } from '../../src/sat/saved-phases';
import { SatSolver } from '../../src/sat/solver';
import { WorkCounter } from '../../src/term/work';
import { forAll, listOf } from '../support/core-arbitraries';

const RATES = { assignment: 1, watch: 1, fourLiterals: 1, conflict: 1, variable: 1, reason: 1 };

function solverWith(variables, keepsProofs = true) {
  const solver = new SatSolver(new WorkCounter(), RATES, (trail) => new SavedPhases(trail), { keepsProofs });
  for (let i = 0; i < variables; i++) solver.branching.newLiteral(i % 2 === 0);
  return solver;
}

function isSatisfiable(solver, assumptions) {
  let answer;
  while ((answer = solver.solve(assumptions)) === 'restarted');
  return answer === 'satisfiable';
}

const clause = fc.uniqueArray(fc.integer({ min: 2, max: 21 }), { minLength: 1, maxLength: 4, selector: (l) => l >> 1 });

/** By trying all values of the variables 1 to 10. */
function hasModel(clauses) {
  const holds = (literal, bits) => ((bits >> ((literal >> 1) - 1)) & 1) !== (literal & 1);
  return Array.from({ length: 1024 }).some((_, bits) => clauses.every((each) => each.some((l) => holds(l, bits))));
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

function expectProof(conclusion) {
  const steps = new Set([conclusion]);
  for (const step of steps) for (const antecedent of step.antecedents) steps.add(antecedent);
  expect([...steps].filter((step) => step.origin !== 'given' && !followsByPropagation(step))).toEqual([]);
}

function expectRefutation(emptyClause) {
  expect(emptyClause.literals).toEqual([]);
  expectProof(emptyClause);
}

test('after each batch of clauses it has a model or a refutation, and reports each value that changed', () => {
  const outcomes = new Set();
  forAll(300, [listOf(listOf(clause, 1, 4), 1, 25)], (batches) => {
    const solver = solverWith(10);
    const { trail, branching } = solver;
    const given = [];
    solver.solve();
    for (const batch of batches) {
      const before = trail.literals.toArray();
      branching.flipped.clear();
      given.push(...batch);
      for (const literals of batch) solver.add([...literals], 'given');
      const answer = isSatisfiable(solver);
      outcomes.add(answer);
      if (!answer) return expectRefutation(solver.refutation);
      expect(given.filter((literals) => !literals.some((literal) => trail.isTrue(literal)))).toEqual([]);
      const changed = before.map(negation).filter((literal) => trail.isTrue(literal));
      expect(branching.flipped.toArray()).toEqual(expect.arrayContaining(changed));
    }
  });
  expect(outcomes.size).toBe(2);
});

test.each([true, false])('under assumptions it finds a model or those to blame, with proofs %s', (keepsProofs) => {
  const blamed = new Set();
  forAll(200, [listOf(clause, 5, 25), listOf(clause, 1, 4)], (given, queries) => {
    const solver = solverWith(10, keepsProofs);
    for (const literals of given) solver.add([...literals], 'given');
    for (const assumptions of [...queries, []]) {
      const answer = isSatisfiable(solver, assumptions);
      expect(answer).toBe(hasModel([...given, ...assumptions.map((each) => [each])]));
      if (answer) {
        expect(assumptions.filter((each) => !solver.trail.isTrue(each))).toEqual([]);
        continue;
      }
      const core = solver.refutation.literals.map(negation);
      blamed.add(core.length);
      expect(assumptions).toEqual(expect.arrayContaining(core));
      expect(hasModel([...given, ...core.map((each) => [each])])).toBe(false);
      if (keepsProofs) expectProof(solver.refutation);
    }
  });
  expect([...blamed]).toEqual(expect.arrayContaining([0, 1, 2]));
});

const sits = (pigeon, hole) => 2 * (1 + 10 * pigeon + hole);
const upTo = (count) => [...Array(count).keys()];

/** One pigeon more than holes, each in some hole. */
function pigeons(holes) {
  const solver = solverWith(10 * (holes + 1));
  for (const pigeon of upTo(holes + 1))
    solver.add(
      upTo(holes).map((hole) => sits(pigeon, hole)),
      'given',
    );
  return solver;
}

test('a proof survives restarts and the deletion of learned clauses', () => {
  const solver = pigeons(7);
  const reduce = vi.spyOn(solver.clauses, 'reduce');
  for (const pigeon of upTo(8))
    for (const other of upTo(pigeon))
      for (const hole of upTo(7)) solver.add([sits(pigeon, hole), sits(other, hole)].map(negation), 'given');
  expect(isSatisfiable(solver)).toBe(false);
  expect(reduce).toHaveBeenCalled();
  expectRefutation(solver.refutation);
});

test('the lemmas of a theory take part in propagation, learning and the proof', () => {
  const solver = pigeons(5);
  const { trail } = solver;
  expect(isSatisfiable(solver)).toBe(true);
  solver.backtrack(0);
  // No hole has two pigeons.
  const propagate = (literal) => {
    if (literal & 1) return;
    for (const pigeon of upTo(6)) {
      const other = sits(pigeon, ((literal >> 1) - 1) % 10);
      if (other === literal || trail.isFalse(other) || trail.hasConflict) continue;
      trail.because(literal);
      trail.imply(negation(other), new SatClause([literal, other].map(negation), 'given'));
    }
  };
  solver.theories.push({ propagate, backtrack: () => undefined });
  expect(isSatisfiable(solver)).toBe(false);
  expectRefutation(solver.refutation);
});

test('a theory may report a conflict long after it arose', () => {
  const solver = pigeons(3);
  const { trail } = solver;
  // It looks only at complete assignments.
  const propagate = () => {
    if (trail.literals.length < 40) return;
    for (const hole of upTo(3)) {
      const pair = upTo(4)
        .map((pigeon) => sits(pigeon, hole))
        .filter((each) => trail.isTrue(each))
        .slice(0, 2);
      if (pair.length < 2) continue;
      pair.forEach((each) => trail.because(each));
      return trail.declareConflict(new SatClause(pair.map(negation), 'given'));
    }
  };
  solver.theories.push({ propagate, backtrack: () => undefined });
  expect(isSatisfiable(solver)).toBe(false);
  expectRefutation(solver.refutation);
});
