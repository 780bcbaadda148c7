/** Reasoning on the known outcomes of tests, for ordering diagrams and case analysis alike. */
import type { Term } from '../term/term';
import { Comparison, type Fact, reversed, type Test } from './ordering';

export function withGreaterSideLeft(fact: Fact): Fact {
  if (fact.outcome !== Comparison.Less) return fact;
  const { kind, left, right } = fact.test;
  return { test: { kind, left: right, right: left }, outcome: Comparison.Greater };
}

/**
 * The outcome of a test, if it is among the facts or follows from them by transitivity. Weights are *one-sided* if they
 * were tested by `Weights.sign`, where no outcome but `Greater` says anything about the mirrored test.
 */
export function knownOutcome(facts: readonly Fact[], asked: Test, oneSidedWeights: boolean): Comparison | undefined {
  const { kind, left, right } = asked;
  for (const { test, outcome } of facts) {
    if (test.kind !== kind) continue;
    if (test.left === left && test.right === right) return outcome;
    const isSymmetric = !oneSidedWeights || kind === 'terms' || outcome === Comparison.Greater;
    if (isSymmetric && test.left === right && test.right === left) return reversed(outcome);
  }
  if (kind !== 'terms') return undefined;
  if (termsBelow(facts, left).includes(right)) return Comparison.Greater;
  return termsBelow(facts, right).includes(left) ? Comparison.Less : undefined;
}

function termsBelow(facts: readonly Fact[], top: Term): Term[] {
  const reached = [top];
  for (const term of reached) {
    for (const { test, outcome } of facts) {
      const isLeftAbove = outcome === Comparison.Greater;
      if (test.kind !== 'terms' || (!isLeftAbove && outcome !== Comparison.Less)) continue;
      const smaller = isLeftAbove ? test.right : test.left;
      if ((isLeftAbove ? test.left : test.right) === term && !reached.includes(smaller)) reached.push(smaller);
    }
  }
  return reached;
}
