/**
 * Trivial joinability: all of C \ R is redundant if each ground instance satisfies R, or has a positive equation with
 * identical sides. So g(f(x, a)) ≈ g(f(a, x)) \ x ≻ a ∨ a ≻ x is redundant, since the case that is left is x = a.
 */

import type { Cover } from '../order/solver';
import type { TermBank } from '../term/bank';
import { isPositiveEquation, leftSide, rightSide } from '../term/literal';
import type { Term } from '../term/term';
import { instantiate } from '../term/traversal';
import type { PartialClause } from './partial-clause';

/** Extends the cases that the formula covers by those in which an equation of the clause is trivial. */
export function withTrivialCases(bank: TermBank, { clause }: PartialClause, formula: Cover): Cover {
  const equations = clause.literals.filter((literal) => isPositiveEquation(bank, literal));
  return (values) => {
    const instance = (term: Term): Term => instantiate(bank, term, values);
    const isTrivial = equations.some((each) => instance(leftSide(bank, each)) === instance(rightSide(bank, each)));
    return isTrivial ? [[]] : formula(values);
  };
}
