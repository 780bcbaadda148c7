import { isVariable, type Term } from '../term/term';
import { Comparison, type Constraint, type Oracle, type Ordering, reversed, type Test } from './ordering';
import type { WeightDifference, Weights } from './weights';

/**
 * Compares terms on the assumption that their variables descend in a given order, as in Martin and Nipkow's test for
 * ground joinability: given x ≻ y ≻ z, it finds f(x,z) ≻ f(y,z). It records in `reliedOn` the comparisons of variables
 * that it used, here only x ≻ y, since its answers hold wherever those do.
 */
export class VariableOrder implements Oracle {
  readonly reliedOn: Constraint[] = [];

  constructor(
    private readonly ordering: Ordering,
    private readonly descending: readonly Term[],
  ) {}

  mark(): number {
    return this.reliedOn.length;
  }

  undo(mark: number): void {
    if (this.reliedOn.length > mark) this.reliedOn.length = mark;
  }

  compare(left: Term, right: Term): Comparison {
    return this.ordering.unfold(left, right, this) as Comparison;
  }

  outcome({ kind, left, right }: Test): Comparison {
    this.ordering.bank.work.tick(10);
    if (kind === 'weights') return this.sign((this.ordering.weights as Weights).difference(left, right));
    if (isVariable(left) && !isVariable(right)) return reversed(this.outcome({ kind, left: right, right: left }));
    if (this.hasVariableAbove(left, right)) return Comparison.Greater;
    return isVariable(left) && this.hasVariableAbove(right, left) ? Comparison.Less : Comparison.Incomparable;
  }

  private hasVariableAbove(term: Term, smaller: Term): boolean {
    const { bank } = this.ordering;
    if (isVariable(term)) {
      if (this.descending.indexOf(term) >= this.descending.indexOf(smaller)) return false;
      this.relyOn(term, smaller);
      return true;
    }
    if (bank.isGround(term)) return false;
    for (let i = bank.arity(term) - 1; i >= 0; i--)
      if (this.hasVariableAbove(bank.argument(term, i), smaller)) return true;
    return false;
  }

  /** Like `Weights.sign`. Each variable that is subtracted must be cancelled by a greater one that is added. */
  private sign({ constant, variables, coefficients }: WeightDifference): Comparison {
    const unspent: Term[] = [];
    for (const variable of this.descending) {
      const coefficient = coefficients[variables.indexOf(variable)] ?? 0;
      for (let i = 0; i < coefficient; i++) unspent.push(variable);
      for (let i = 0; i > coefficient; i--) {
        const greater = unspent.pop();
        if (greater === undefined) return Comparison.Incomparable;
        this.relyOn(greater, variable);
      }
    }
    const least = constant + unspent.length;
    if (least < 0) return Comparison.Incomparable;
    return least > 0 ? Comparison.Greater : Comparison.Equal;
  }

  private relyOn(greater: Term, smaller: Term): void {
    const isKnown = this.reliedOn.some((known) => known.greater === greater && known.smaller === smaller);
    if (!isKnown) this.reliedOn.push({ greater, smaller });
  }
}
