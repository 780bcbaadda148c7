/** The rules whose conclusion follows from their premises. Formulas are closed, and well sorted. */

import { formatFormula } from '../../tptp/printer';
import type { Formula } from '../../tptp/syntax';
import { alike } from './alike';
import { toCore } from './core';
import { readDefinition } from './definitions';
import { miniscoped, withoutEquivalences } from './normal-forms';
import { freeVariables, isLiteral, mapSubformulas, splitPrefix, within } from './syntax';
import type { VariableSorts } from './vocabulary';

/** Whether the two are the same formula, up to truth values, the choice of connectives, and what `alike` overlooks. */
export function simplify(conclusion: Formula, premise: Formula): boolean {
  return alike(toCore(conclusion), toCore(premise));
}

/** Like `simplify`, after expanding equivalences. */
export function nnf(conclusion: Formula, premise: Formula): boolean {
  return alike(withoutEquivalences(toCore(conclusion)), withoutEquivalences(toCore(premise)));
}

/** Like `nnf`, after also moving quantifiers inward. */
export function miniscope(conclusion: Formula, premise: Formula): boolean {
  const [after, before] = [conclusion, premise].map((formula) => miniscoped(withoutEquivalences(toCore(formula))));
  return alike(after, before);
}

/**
 *   ∀x (G ∨ (A ↔ B))        ∀x (G ∨ (A ↔ B))
 *   ────────────────        ────────────────   with any number of ∀x and G ∨
 *   ∀x (G ∨ (A → B))        ∀x (G ∨ (A ← B))
 */
export function splitEquivalence(conclusion: Formula, premise: Formula): boolean {
  function half(formula: Formula, connective: '=>' | '<='): Formula {
    if (formula.kind === 'binary' && formula.connective === '<=>') return { ...formula, connective };
    if (formula.kind === 'forall') return { ...formula, body: half(formula.body, connective) };
    if (formula.kind !== 'or') return formula;
    const { operands } = formula;
    return { ...formula, operands: operands.with(-1, half(operands[operands.length - 1], connective)) };
  }
  return simplify(conclusion, half(premise, '=>')) || simplify(conclusion, half(premise, '<='));
}

/**
 *   F[G]    ∀x (d(x) ↔ G)    …
 *   ──────────────────────────   the names are used with the very variables of their definitions
 *            F[d(x)]
 *
 * The body of a definition may use those before it.
 */
export function foldDefinitions(conclusion: Formula, premise: Formula, definitions: readonly Formula[]): boolean {
  const meanings = new Map<string, Formula>();
  const unfold = (formula: Formula): Formula =>
    formula.kind === 'atom' ? (meanings.get(formatFormula(formula)) ?? formula) : mapSubformulas(formula, unfold);
  for (const formula of definitions) {
    const definition = readDefinition(formula);
    if (!definition) return false;
    meanings.set(formatFormula(definition.head), unfold(definition.body));
  }
  return simplify(unfold(conclusion), premise);
}

/**
 *     F
 *   ─────   F is false if the literals of C are, where each ∀x of F is instantiated by the x of C
 *     C
 */
export function distribute(conclusion: Formula, premise: Formula): boolean {
  const { variables, matrix } = splitPrefix(conclusion);
  const literals = matrix.kind === 'or' ? matrix.operands : [matrix];
  if (!literals.every(isLiteral)) return false;
  const clauseScope: VariableSorts = new Map(variables.map(({ name, sort }) => [name, sort]));
  const falsified = new Set(literals.map((literal) => literalKey(literal, clauseScope)));

  const scope: VariableSorts = new Map();
  function isFalse(formula: Formula): boolean {
    if (formula.kind === 'and') return formula.operands.some(isFalse);
    if (formula.kind === 'or') return formula.operands.every(isFalse);
    if (formula.kind !== 'forall') return isLiteral(formula) && falsified.has(literalKey(formula, scope));
    const bound = formula.variables.map(({ name, sort }) => [name, sort] as const);
    return within(scope, bound, () => isFalse(formula.body));
  }
  return isFalse(premise);
}

/** A literal together with the sorts of its variables. */
function literalKey(literal: Formula, scope: VariableSorts): string {
  return `${formatFormula(literal)} : ${[...freeVariables(literal)].map((name) => scope.get(name)).join()}`;
}
