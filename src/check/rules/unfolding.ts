import { isEquation, mapTerms, type Clause } from '../clauses';
import { Matcher } from '../matching';
import { mapArguments, mapVariables, type Term } from '../terms';
import { isVariant } from '../variant';

/**
 *   C[lθ]    l = r    …
 *   ───────────────────   each equation is used from left to right, in one pass from the leaves up
 *          C[rθ]
 */
export function unfoldDefinitions(conclusion: Clause, clause: Clause, ...units: Clause[]): boolean {
  if (!units.every((unit) => unit.length === 1 && unit[0].positive && isEquation(unit[0]))) return false;
  function unfold(folded: Term): Term {
    const term = mapArguments(folded, unfold);
    for (const [{ atom }] of units) {
      const matcher = new Matcher();
      if (matcher.match(atom.args[0], term))
        return mapVariables(atom.args[1], (x) => matcher.bindings.get(x.name) ?? x);
    }
    return term;
  }
  return isVariant(mapTerms(clause, unfold), conclusion);
}
