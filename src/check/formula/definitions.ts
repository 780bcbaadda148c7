/**
 * The rules that define fresh symbols. Any model of the steps before extends to a model of the conclusion.
 * A symbol is fresh only until a step mentions it, so none is defined twice, and none in terms of itself.
 */

import { formatFormula, formatTerm } from '../../tptp/printer';
import type { Formula, Term } from '../../tptp/syntax';
import { collectSymbols, freeVariables, splitPrefix } from './syntax';
import type { Vocabulary } from './vocabulary';

type Atom = Extract<Formula, { kind: 'atom' }>;

/** Reads `∀x (d(x) ↔ G)`, where the arguments of d are exactly the quantified variables, all different. */
export function readDefinition(formula: Formula): { head: Atom; body: Formula } | undefined {
  const { variables, matrix } = splitPrefix(formula);
  if (matrix.kind !== 'binary' || matrix.connective !== '<=>' || matrix.left.kind !== 'atom') return undefined;
  const names = variables.map(({ name }) => name);
  const isGeneral = new Set(names).size === names.length && matrix.left.args.map(formatTerm).join() === names.join();
  return isGeneral && matrix.left.name !== '$distinct' ? { head: matrix.left, body: matrix.right } : undefined;
}

/**
 *   ─────────────   d is fresh, and not in G
 *   ∀x (d(x) ↔ G)
 */
export function definition(conclusion: Formula, vocabulary: Vocabulary): boolean {
  const { head, body } = readDefinition(conclusion) ?? {};
  return !!head && !!body && vocabulary.isFresh(head.name) && !collectSymbols(body, new Set()).has(head.name);
}

/**
 *   ─────   c is a fresh constant, and not in the ground term t
 *   t = c
 */
export function constantDefinition(conclusion: Formula, vocabulary: Vocabulary): boolean {
  if (conclusion.kind !== 'equation' || freeVariables(conclusion).size > 0) return false;
  const { left, right } = conclusion;
  const mentions = (term: Term): boolean =>
    term.name === right.name || (term.kind === 'application' && term.args.some(mentions));
  return right.kind === 'application' && right.args.length === 0 && vocabulary.isFresh(right.name) && !mentions(left);
}

/**
 *     $distinct(a, b, …)
 *   ───────────────────────   the predicates are fresh, and no atom has both signs
 *   p(a) ∧ ¬p(b) ∧ q(b) ∧ …
 *
 * Without a premise, the same for the problem's distinct objects.
 */
export function tellApart(conclusion: Formula, premise: Formula | undefined, vocabulary: Vocabulary): boolean {
  if (conclusion.kind !== 'and' || (premise && (premise.kind !== 'atom' || premise.name !== '$distinct'))) return false;
  const listed = new Set(premise?.args.map(formatTerm));
  const isDistinct = (term: Term): boolean =>
    premise ? listed.has(formatTerm(term)) : vocabulary.isDistinctObject(term);
  const atoms = conclusion.operands.map((literal) => (literal.kind === 'not' ? literal.operand : literal));
  return (
    new Set(atoms.map((atom) => formatFormula(atom))).size === atoms.length &&
    atoms.every(
      (atom) =>
        atom.kind === 'atom' && vocabulary.isFresh(atom.name) && atom.args.length === 1 && isDistinct(atom.args[0]),
    )
  );
}
