/** The instances of a clause that are tautologies are known from the start, by unification. */
import { atomOf, isEquation, isPositive, leftSide, rightSide } from '../../term/literal';
import type { Term } from '../../term/term';
import type { KeptClause } from '../../clause/kept-clause';
import type { InferenceContext } from '../generating/context';

export function recordTautologies(context: InferenceContext, premise: KeptClause): void {
  const { bank } = context;
  const { literals } = premise.clause;
  const record = (left: Term, right: Term): void => {
    if (context.unify(left, right)) context.redundancy.recordPattern(premise, { step: 'tautology' });
  };
  for (const literal of literals.filter(isPositive)) {
    if (isEquation(bank, literal)) record(leftSide(bank, literal), rightSide(bank, literal));
    for (const other of literals) {
      if (!isPositive(other) && bank.symbol(atomOf(other)) === bank.symbol(atomOf(literal)))
        record(atomOf(literal), atomOf(other));
    }
  }
}
