/** The instances of a clause that are tautologies are known from the start, by unification. */
import { atomOf, isEquation, isPositive, leftSide, rightSide } from '../../term/literal';
import type { Term } from '../../term/term';
import type { Premise } from '../generating/premise';
import type { Workbench } from '../generating/workbench';

export function recordTautologies(bench: Workbench, premise: Premise): void {
  const { bank } = bench;
  const { literals } = premise.clause;
  const record = (left: Term, right: Term): void => {
    if (bench.unify(left, right)) bench.redundancy.recordPattern(premise, { step: 'tautology' });
  };
  for (const literal of literals.filter(isPositive)) {
    if (isEquation(bank, literal)) record(leftSide(bank, literal), rightSide(bank, literal));
    for (const other of literals) {
      if (!isPositive(other) && bank.symbol(atomOf(other)) === bank.symbol(atomOf(literal)))
        record(atomOf(literal), atomOf(other));
    }
  }
}
