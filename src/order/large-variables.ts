import { isVariable, type Term, variableSlot } from '../term/term';
import { Comparison, type Oracle, type Ordering, reversed, type Test } from './ordering';
import type { Weights } from './weights';

/**
 * Compares terms as if every variable stood for a huge term, all of about the same size. Rewriting by this comparison
 * is sound and terminates. It is incomplete, because a step may go upward in the instances where a variable is small.
 */
export class LargeVariables implements Oracle {
  /** With `areSorted`, the variable with the higher number is the greater one. Otherwise two stay incomparable. */
  constructor(
    private readonly ordering: Ordering,
    private readonly areSorted: boolean,
  ) {}

  compare(left: Term, right: Term): Comparison {
    return this.ordering.unfold(left, right, this) as Comparison;
  }

  outcome({ kind, left, right }: Test): Comparison {
    if (kind === 'weights') return this.byWeight(left, right);
    return isVariable(left) ? this.variableAgainst(left, right) : reversed(this.variableAgainst(right, left));
  }

  private byWeight(left: Term, right: Term): Comparison {
    const { constant, coefficients } = (this.ordering.weights as Weights).difference(left, right);
    const difference = coefficients.reduce((sum, coefficient) => sum + coefficient, 0) || constant;
    if (difference === 0) return Comparison.Equal;
    return difference > 0 ? Comparison.Greater : Comparison.Less;
  }

  private variableAgainst(variable: Term, other: Term): Comparison {
    if (!isVariable(other)) return this.ordering.bank.isGround(other) ? Comparison.Greater : Comparison.Less;
    if (!this.areSorted) return Comparison.Incomparable;
    return variableSlot(variable) > variableSlot(other) ? Comparison.Greater : Comparison.Less;
  }
}
