import type { Term } from '../term/term';

/** How two terms compare in all their instances. */
export const enum Comparison {
  Greater,
  Equal,
  Less,
  Incomparable,
}

export function reversed(comparison: Comparison): Comparison {
  if (comparison === Comparison.Greater) return Comparison.Less;
  return comparison === Comparison.Less ? Comparison.Greater : comparison;
}

/** The ordering constraint `greater ≻ smaller`. */
export interface Constraint {
  readonly greater: Term;
  readonly smaller: Term;
}

/** A question that the ordering's definition cannot take apart: how two terms, or their weights, compare. */
export interface Test {
  readonly kind: 'terms' | 'weights';
  readonly left: Term;
  readonly right: Term;
}

export interface Fact {
  readonly test: Test;
  readonly outcome: Comparison;
}
