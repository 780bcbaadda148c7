import type { Substitution } from '../term/substitution';
import { isVariable, type Term } from '../term/term';
import { firstDifference, soleDifference } from '../term/traversal';
import { Comparison, type Constraint, type Oracle, type Ordering, type Test } from './ordering';

/** Decides a conjunction by what `oracle` knows. If that is not enough, returns a test on which the answer depends. */
export function decide(ordering: Ordering, conjunction: readonly Constraint[], oracle: Oracle): boolean | Test {
  let open: Test | undefined;
  for (const { greater, smaller } of conjunction) {
    const result = ordering.unfold(greater, smaller, oracle);
    if (typeof result === 'object') open ??= result;
    else if (result !== Comparison.Greater) return false;
  }
  return open ?? true;
}

/**
 * Reduces a constraint to an equivalent one on subterms: `h(x,y) ≻ h(y,x)` becomes `x ≻ y`. It descends to the first
 * arguments that differ if no others differ. It also does so if the terms compare lexicographically and unifying those
 * arguments makes them equal, since then the later arguments never decide. `scratch` is overwritten.
 */
export function simplifyConstraint(
  ordering: Ordering,
  greater: Term,
  smaller: Term,
  scratch: Substitution,
): Constraint {
  const { bank } = ordering;
  while (greater !== smaller && !isVariable(greater) && !isVariable(smaller)) {
    if (bank.symbol(greater) !== bank.symbol(smaller)) break;
    const index = firstDifference(bank, greater, smaller);
    const left = bank.argument(greater, index);
    const right = bank.argument(smaller, index);
    if (soleDifference(bank, greater, smaller) < 0) {
      if (!ordering.isLexicographicOn(greater, smaller)) break;
      scratch.clear();
      if (scratch.unify(left, right) && scratch.apply(greater) !== scratch.apply(smaller)) break;
    }
    greater = left;
    smaller = right;
  }
  return { greater, smaller };
}
