/** The rules that drop a literal with the help of a second premise. The first premise is never instantiated. */

import {
  type Clause,
  clauseShape,
  complement,
  equation,
  isEquation,
  type Literal,
  literalHash,
  orientations,
  without,
} from '../clauses';
import { likelyLiterals } from '../guess';
import { generalises, Matcher } from '../matching';
import { TargetClause } from '../subsumption';
import { equal, sameHead } from '../terms';
import { isVariant } from '../variant';

/**
 *   L ∨ C    L' ∨ D
 *   ───────────────   L'θ = ¬L, and each literal of Dθ is ¬L or in C
 *          C
 */
export function subsumptionResolution(conclusion: Clause, clause: Clause, side: Clause): boolean {
  return droppable(conclusion, clause).some((index) => {
    const rest = without(clause, index);
    if (!isVariant(rest, conclusion)) return false;
    const negated = complement(clause[index]);
    const target = new TargetClause([...rest, negated]);
    return side.some(({ positive, atom }) =>
      orientations(negated).some((resolved) => {
        const matcher = new Matcher();
        return positive === negated.positive && matcher.match(atom, resolved) && target.isSubsumedBy(side, matcher);
      }),
    );
  });
}

/**
 *   ¬Lθ ∨ C    L        u[sθ] ≠ u[tθ] ∨ C    s = t
 *   ────────────        ──────────────────────────
 *        C                          C
 *
 * Several units each delete the next literal that they can, from left to right.
 */
export function unitDeletion(conclusion: Clause, clause: Clause, ...sides: Clause[]): boolean {
  if (sides.length === 0 || sides.some((side) => side.length !== 1)) return false;
  const units = sides.flat();
  if (units.length === 1) {
    return droppable(conclusion, clause).some(
      (index) => refutes(units[0], clause[index]) && isVariant(without(clause, index), conclusion),
    );
  }
  const rest: Literal[] = [];
  let used = 0;
  for (const literal of clause) {
    if (used < units.length && refutes(units[used], literal)) used++;
    else rest.push(literal);
  }
  return used === units.length && isVariant(rest, conclusion);
}

function refutes(unit: Literal, literal: Literal): boolean {
  if (generalises(unit, complement(literal))) return true;
  if (literal.positive || !isEquation(literal)) return false;
  const [s, t] = literal.atom.args;
  if (!sameHead(s, t)) return false;
  const differing = s.args.flatMap((arg, i) => (equal(arg, t.args[i]) ? [] : [equation(false, arg, t.args[i])]));
  return differing.length === 1 && refutes(unit, differing[0]);
}

/** The indexes of the literals without which the clause would have the shape of the conclusion. */
function droppable(conclusion: Clause, clause: Clause): number[] {
  if (conclusion.length !== clause.length - 1) return [];
  const missing = clauseShape(clause) - clauseShape(conclusion);
  return likelyLiterals(clause, conclusion).filter((index) => literalHash(clause[index], 'shape') === missing);
}
