/** The lexicographic path ordering on terms, case by case as in its definition. */
import { BOOLEAN } from '../../term/signature';
import type { WeightedSymbol } from './signature';
import { equal, isVariable, type Tree } from './tree';
import { occurs } from './unification';

export function greaterByLpo(symbols: readonly WeightedSymbol[], left: Tree, right: Tree): boolean {
  // Results are memoised, since following the definition naively takes exponential time.
  const known = new Map<Tree, Map<Tree, boolean>>();
  const greater = (s: Tree, t: Tree): boolean => {
    if (isVariable(s)) return false;
    if (isVariable(t)) return occurs(t, s);
    const row = known.get(s) ?? new Map<Tree, boolean>();
    known.set(s, row);
    const result =
      row.get(t) ??
      ((leads(s, t) && t.args.every((arg) => greater(s, arg))) ||
        s.args.some((arg) => equal(arg, t) || greater(arg, t)));
    row.set(t, result);
    return result;
  };
  const leads = (s: Tree, t: Tree): boolean => {
    if (s.head !== t.head) return symbols[s.head].rank > symbols[t.head].rank;
    const first = s.args.findIndex((arg, i) => !equal(arg, t.args[i]));
    return first >= 0 && greater(s.args[first], t.args[first]);
  };
  // An atom is above all terms, so between two atoms the conditions on subterms decide nothing.
  return left.sort === BOOLEAN ? leads(left, right) : greater(left, right);
}
