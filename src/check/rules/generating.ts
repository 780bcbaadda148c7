/** The generating rules. Premises share no variable, and each function says whether the conclusion follows. */

import { equation, isEquation, mapTerms, orientations, rewriteRules, without, type Clause } from '../clauses';
import { consumedLiterals, instanceTest, likelyPartners, likelyPositions } from '../guess';
import { replaceAt } from '../position';
import { replaceAll, sameHead, type Term } from '../terms';
import { instantiate, mgu } from '../unification';
import { isVariant } from '../variant';

/** Whether `s` and `t` unify, and their most general unifier takes the clause to the conclusion. */
function unifiesTo(conclusion: Clause, s: Term, t: Term, clause: () => Clause): boolean {
  const unifier = mgu(s, t);
  return unifier !== undefined && isVariant(instantiate(clause(), unifier), conclusion);
}

/**
 *   C[l']    l = r ∨ D
 *   ──────────────────   σ = mgu(l, l'), l' is no variable,
 *      (C[r] ∨ D)σ       all occurrences of l' are replaced, or just one
 */
export function superposition(conclusion: Clause, into: Clause, from: Clause): boolean {
  if (conclusion.length !== into.length + from.length - 1) return false;
  const equations = consumedLiterals(from, conclusion, into.length).flatMap((index) =>
    rewriteRules(from[index]).map(([l, r]) => ({ index, l, r })),
  );
  const hasInstance = instanceTest(conclusion);
  for (const position of likelyPositions(into, conclusion)) {
    const { term } = position;
    if (term.kind === 'variable' || !position.parent) continue;
    for (const { index, l, r } of equations) {
      if (!hasInstance(position, r)) continue;
      const all = (): Clause => [...mapTerms(into, (side) => replaceAll(side, term, r)), ...without(from, index)];
      const one = (): Clause => [...replaceAt(into, position, r), ...without(from, index)];
      if (unifiesTo(conclusion, l, term, all) || unifiesTo(conclusion, l, term, one)) return true;
    }
  }
  return false;
}

/**
 *   ¬A ∨ C    A' ∨ D
 *   ────────────────   σ = mgu(A, A')
 *       (C ∨ D)σ
 */
export function resolution(conclusion: Clause, negative: Clause, positive: Clause): boolean {
  if (conclusion.length !== negative.length + positive.length - 2) return false;
  const denied = consumedLiterals(negative, conclusion).filter((i) => !negative[i].positive);
  const asserted = consumedLiterals(positive, conclusion, negative.length - 1).filter((j) => positive[j].positive);
  return denied.some((i) =>
    asserted.some((j) =>
      orientations(positive[j]).some((atom) =>
        unifiesTo(conclusion, negative[i].atom, atom, () => [...without(negative, i), ...without(positive, j)]),
      ),
    ),
  );
}

/**
 *   ¬p(s₁, …, sₙ) ∨ C    p(t₁, …, tₙ) ∨ D
 *   ─────────────────────────────────────
 *      C ∨ D ∨ s₁ ≠ t₁ ∨ … ∨ sₙ ≠ tₙ
 */
export function flatResolution(conclusion: Clause, negative: Clause, positive: Clause): boolean {
  return negative.some((denied, i) =>
    positive.some((asserted, j) => {
      if (denied.positive || !asserted.positive || !sameHead(denied.atom, asserted.atom)) return false;
      const [left, right] = [denied.atom.args, asserted.atom.args];
      if (left.some(({ sort }, k) => sort !== right[k].sort)) return false;
      const differences = left.map((term, k) => equation(false, term, right[k]));
      return isVariant([...without(negative, i), ...without(positive, j), ...differences], conclusion);
    }),
  );
}

/**
 *   L ∨ L' ∨ C
 *   ──────────   σ = mgu(L, L'), L is no equation
 *    (L ∨ C)σ
 */
export function factoring(conclusion: Clause, premise: Clause): boolean {
  if (conclusion.length !== premise.length - 1) return false;
  return consumedLiterals(premise, conclusion).some(
    (j) =>
      !isEquation(premise[j]) &&
      likelyPartners(premise, j, conclusion).some(
        (i) =>
          i !== j &&
          premise[i].positive === premise[j].positive &&
          unifiesTo(conclusion, premise[i].atom, premise[j].atom, () => without(premise, j)),
      ),
  );
}

/**
 *   s ≠ t ∨ C
 *   ─────────   σ = mgu(s, t)
 *      Cσ
 */
export function equalityResolution(conclusion: Clause, premise: Clause): boolean {
  return resolvesInequality(conclusion, premise, () => true);
}

/**
 *   X ≠ t ∨ C
 *   ─────────   X is not in t
 *   C{X ↦ t}
 */
export function destructiveEqualityResolution(conclusion: Clause, premise: Clause): boolean {
  // Unification refuses every other t that holds X.
  return resolvesInequality(
    conclusion,
    premise,
    (s, t) => (s.kind === 'variable' || t.kind === 'variable') && s.name !== t.name,
  );
}

function resolvesInequality(conclusion: Clause, premise: Clause, eligible: (s: Term, t: Term) => boolean): boolean {
  if (conclusion.length !== premise.length - 1) return false;
  return consumedLiterals(premise, conclusion).some((i) => {
    if (premise[i].positive || !isEquation(premise[i])) return false;
    const [s, t] = premise[i].atom.args;
    return eligible(s, t) && unifiesTo(conclusion, s, t, () => without(premise, i));
  });
}

/**
 *    s = t ∨ s' = t' ∨ C
 *   ─────────────────────   σ = mgu(s, s')
 *   (s = t ∨ t ≠ t' ∨ C)σ
 *
 * Either equation may be the one that is kept, since the two can trade places.
 */
export function equalityFactoring(conclusion: Clause, premise: Clause): boolean {
  if (conclusion.length !== premise.length) return false;
  const equations = premise.flatMap((literal, i) => rewriteRules(literal).map(([s, t]) => ({ i, s, t })));
  return consumedLiterals(premise, conclusion).some((j) =>
    rewriteRules(premise[j]).some(([s2, t2]) =>
      equations.some(
        ({ i, s, t }) => i !== j && unifiesTo(conclusion, s, s2, () => premise.with(j, equation(false, t, t2))),
      ),
    ),
  );
}
