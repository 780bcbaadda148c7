import type { Ordering } from '../order/ordering';
import type { TermBank } from '../term/bank';
import { atomOf, isEquation, leftSide, mirrored, rightSide, withAtom } from '../term/literal';
import type { Renaming } from '../term/renaming';
import { VariableBank } from '../term/term';
import { Clause, parentsOf } from './clause';

/**
 * The clause in the form in which it is stored: greater sides on the left, variables numbered from 0, and all terms persistent.
 * Afterwards `renaming` has the number of its variables.
 */
export function storedForm(ordering: Ordering, renaming: Renaming, clause: Clause): Clause {
  const { bank } = ordering;
  renaming.restart(VariableBank.Plain);
  const literals = clause.literals.map((literal) => {
    const isBackwards =
      isEquation(bank, literal) && ordering.greater(rightSide(bank, literal), leftSide(bank, literal));
    return withAtom(literal, bank.persist(renaming.apply(atomOf(isBackwards ? mirrored(bank, literal) : literal))));
  });
  return new Clause(literals, clause.origin);
}

/** Persists the terms of the simplification steps from `first`, inclusive, to `clause`, exclusive. A proof may need them. */
export function persistHistory(bank: TermBank, first: Clause, clause: Clause): void {
  while (clause !== first) clause = persistTerms(bank, parentsOf(clause.origin)[0]);
}

export function persistTerms(bank: TermBank, clause: Clause): Clause {
  for (const literal of clause.literals) bank.persist(atomOf(literal));
  return clause;
}
