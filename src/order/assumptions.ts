import { isVariable, type Term } from '../term/term';
import { knownOutcome, withGreaterSideLeft } from './facts';
import { type Inequality, isInfeasible } from './linear';
import { Comparison, type Fact, type Oracle, type Ordering, type Test } from './ordering';
import type { WeightDifference, Weights } from './weights';

/**
 * What one case of a case analysis assumes about ground values of the variables. A test on terms has a strict outcome
 * here, since equality is expressed by unifying.
 *
 * All that is known of a ground term is that it weighs at least 1. No reasoning rests on which terms exist, so it
 * stays valid when symbols are added.
 */
export class Assumptions implements Oracle {
  constructor(
    private readonly ordering: Ordering,
    readonly facts: readonly Fact[],
  ) {}

  and(test: Test, outcome: Comparison): Assumptions {
    return new Assumptions(this.ordering, [...this.facts, { test, outcome }]);
  }

  outcome(test: Test): Comparison | undefined {
    return knownOutcome(this.facts, test, false);
  }

  /** Looks for a cycle among the comparisons, and under KBO for impossible weights. It may miss a contradiction. */
  areContradictory(): boolean {
    // Only an open test is assumed, so comparisons of variables alone form no cycle.
    if (this.facts.every(({ test }) => test.kind === 'terms' && isVariable(test.left) && isVariable(test.right)))
      return false;
    const facts = this.facts.map(withGreaterSideLeft);
    if (this.haveCycle(facts.filter(({ test }) => test.kind === 'terms'))) return true;
    const { weights } = this.ordering;
    return weights !== undefined && isInfeasible(this.inequalities(facts, weights));
  }

  private haveCycle(facts: readonly Fact[]): boolean {
    const { ordering } = this;
    const leadsTo = ({ test: { right } }: Fact, { test: { left } }: Fact): boolean =>
      right === left || ordering.greater(right, left);
    // What is left after dropping the facts that lead nowhere lies on a cycle or leads into one.
    for (let remaining = facts; remaining.length > 0;) {
      const candidates = remaining;
      remaining = candidates.filter((fact) => candidates.some((next) => leadsTo(fact, next)));
      if (remaining.length === candidates.length) return true;
    }
    return false;
  }

  /** What the facts say about weights. Each unknown is a variable's weight minus 1, and so is non-negative. */
  private inequalities(facts: readonly Fact[], weights: Weights): Inequality[] {
    const differences = facts.map(({ test }) => weights.difference(test.left, test.right));
    const unknowns = [...new Set(differences.flatMap((difference) => difference.variables))];
    return facts.flatMap(({ test, outcome }, i) => {
      const row = toRow(differences[i], unknowns);
      if (test.kind === 'terms') return [row];
      if (outcome === Comparison.Equal) return [row, row.map((coefficient) => -coefficient)];
      row[0]--;
      return [row];
    });
  }
}

function toRow({ constant, variables, coefficients }: WeightDifference, unknowns: readonly Term[]): number[] {
  const row = [constant, ...unknowns.map(() => 0)];
  variables.forEach((variable, i) => {
    row[0] += coefficients[i];
    row[1 + unknowns.indexOf(variable)] = coefficients[i];
  });
  return row;
}
