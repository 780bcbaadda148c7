/** Reasoning on the known outcomes of tests, for ordering diagrams and case analysis alike. */
import type { Term } from '../term/term';
import { Comparison, type Fact } from './ordering';

export function withGreaterSideLeft(fact: Fact): Fact {
  if (fact.outcome !== Comparison.Less) return fact;
  const { kind, left, right } = fact.test;
  return { test: { kind, left: right, right: left }, outcome: Comparison.Greater };
}

/** How two terms compare by a chain of strict comparisons among the facts, if there is one. */
export function byTransitivity(facts: readonly Fact[], left: Term, right: Term): Comparison | undefined {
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
