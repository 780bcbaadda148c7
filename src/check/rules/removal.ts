/** The rules that drop one or more literals which add nothing to their clause. */

import { type Clause, copies, isEquation, isFalse, type Literal, literalHash } from '../clauses';
import { literalsByShape } from '../guess';
import { Matcher } from '../matching';
import { TargetClause } from '../subsumption';
import { equal } from '../terms';
import { isVariant } from '../variant';

/**
 *   L ∨ L ∨ C
 *   ─────────
 *     L ∨ C
 */
export function duplicateRemoval(conclusion: Clause, premise: Clause): boolean {
  const repeats = copies(premise).map((group) => group.slice(1));
  return dropsSome(conclusion, premise, repeats);
}

/**
 *   s ≠ s ∨ C
 *   ─────────
 *       C
 */
export function trivialInequalityRemoval(conclusion: Clause, premise: Clause): boolean {
  const isTrivial = (literal: Literal): boolean =>
    !literal.positive && isEquation(literal) && equal(literal.atom.args[0], literal.atom.args[1]);
  const trivial = copies(premise).filter(([index]) => isTrivial(premise[index]));
  return dropsSome(conclusion, premise, trivial);
}

/**
 *   $false ∨ C        ¬$true ∨ C
 *   ──────────        ──────────
 *       C                 C
 */
export function truthRemoval(conclusion: Clause, premise: Clause): boolean {
  const falsities = copies(premise).filter(([index]) => isFalse(premise[index]));
  return dropsSome(conclusion, premise, falsities);
}

/**
 *   C
 *   ─   D is shorter than C, and each of the two subsumes the other
 *   D
 */
export function condensation(conclusion: Clause, premise: Clause): boolean {
  const subsumes = (c: Clause, d: Clause): boolean => new TargetClause(d).isSubsumedBy(c, new Matcher());
  return conclusion.length < premise.length && subsumes(premise, conclusion) && subsumes(conclusion, premise);
}

/** Whether the conclusion is the premise less some of the `spare` literals, which come in groups of equal ones. */
function dropsSome(conclusion: Clause, premise: Clause, spare: readonly number[][]): boolean {
  if (conclusion.length >= premise.length) return false;
  const groups = spare.filter((group) => group.length > 0);
  const shapes = groups.map(([index]) => literalHash(premise[index], 'shape'));

  // The conclusion tells how many literals of each shape have to go, which nearly always leaves a single choice.
  const [before, after] = [literalsByShape(premise), literalsByShape(conclusion)];
  const owed = new Map(
    shapes.map((shape) => [shape, (before.get(shape)?.length ?? 0) - (after.get(shape)?.length ?? 0)]),
  );
  const spareAfter: number[] = [];
  const totals = new Map<number, number>();
  for (let g = groups.length - 1; g >= 0; g--) {
    spareAfter[g] = totals.get(shapes[g]) ?? 0;
    totals.set(shapes[g], spareAfter[g] + groups[g].length);
  }
  if ([...owed].some(([shape, count]) => count < 0 || count > (totals.get(shape) ?? 0))) return false;

  const counts: number[] = [];
  const choose = (g: number): boolean => {
    if (g === groups.length) {
      const dropped = new Set(groups.flatMap((group, i) => group.slice(group.length - counts[i])));
      const rest = premise.filter((_, index) => !dropped.has(index));
      return isVariant(rest, conclusion);
    }
    const due = owed.get(shapes[g]) ?? 0;
    for (counts[g] = Math.min(due, groups[g].length); counts[g] >= Math.max(0, due - spareAfter[g]); counts[g]--) {
      owed.set(shapes[g], due - counts[g]);
      if (choose(g + 1)) return true;
    }
    owed.set(shapes[g], due);
    return false;
  };
  return choose(0);
}
