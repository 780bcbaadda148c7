import { atomOf, haveSameAtom, isEquation, isPositive, leftSide, type Literal, rightSide } from '../term/literal';
import type { Term } from '../term/term';
import type { Ordering } from './ordering';

/**
 * Compares literals as multisets: `s ≈ t` is `{s,t}`, `s ≉ t` is `{s,s,t,t}`, and an atom is equated with `true`. Every
 * atom is above every term. That is still a simplification ordering, because atoms are never subterms.
 */
export function isGreaterLiteral(ordering: Ordering, first: Literal, second: Literal): boolean {
  const { bank } = ordering;
  if (haveSameAtom(bank, first, second)) return !isPositive(first) && isPositive(second);
  if (!isEquation(bank, first)) return isEquation(bank, second) || ordering.greater(atomOf(first), atomOf(second));
  return isEquation(bank, second) && isGreaterEquation(ordering, first, second);
}

/** The multiset extension: each term of which `second` has more copies is below one of which `first` has more. */
function isGreaterEquation(ordering: Ordering, first: Literal, second: Literal): boolean {
  const { bank } = ordering;
  const s = leftSide(bank, first);
  const t = rightSide(bank, first);
  const u = leftSide(bank, second);
  const v = rightSide(bank, second);
  const surplus = (term: Term): number =>
    (Number(term === s) + Number(term === t)) * (isPositive(first) ? 1 : 2) -
    (Number(term === u) + Number(term === v)) * (isPositive(second) ? 1 : 2);
  const isDominated = (term: Term): boolean =>
    surplus(term) >= 0 ||
    (surplus(s) > 0 && ordering.greater(s, term)) ||
    (surplus(t) > 0 && ordering.greater(t, term));
  return isDominated(u) && isDominated(v);
}
