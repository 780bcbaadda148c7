import type { Substitution } from '../term/substitution';
import { isVariable, type Term } from '../term/term';
import { firstDifference, soleDifference } from '../term/traversal';
import { Comparison, type Constraint, type Oracle, type Ordering, type Test } from './ordering';

/** Whether a conjunction holds as far as `oracle` knows, or else a test on which that depends. */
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
 * An equivalent constraint on subterms, where there is one: `h(x,y) ≻ h(y,x)` becomes `x ≻ y`. The first arguments that
 * differ decide alone if no others differ; or if the whole terms compare lexicographically, and are equal whenever these
 * arguments are. `scratch` is overwritten.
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
