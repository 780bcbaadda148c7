/** The instances of a clause that are tautologies are known from the start, by unification. */

import type { KeptClause } from '../../clause/kept-clause';
import type { InitialStep } from '../../redundancy/admissible-steps';
import { atomOf, isEquation, isPositive, leftSide, rightSide } from '../../term/literal';
import type { Term } from '../../term/term';
import type { InferenceContext } from '../generating/context';

export class TautologicalInstances implements InitialStep {
  constructor(private readonly context: InferenceContext) {}

  fillFormula(given: KeptClause): boolean {
    if (given.variableCount === 0) return false;
    const { bank } = this.context;
    const { literals } = given.clause;
    for (const literal of literals.filter(isPositive)) {
      if (isEquation(bank, literal)) this.record(given, leftSide(bank, literal), rightSide(bank, literal));
      for (const other of literals) {
        if (!isPositive(other) && bank.symbol(atomOf(other)) === bank.symbol(atomOf(literal)))
          this.record(given, atomOf(literal), atomOf(other));
      }
    }
    return false;
  }

  private record(given: KeptClause, left: Term, right: Term): void {
    if (this.context.unify(left, right)) this.context.redundancy.recordPattern(given, { kind: 'tautology' });
  }
}
