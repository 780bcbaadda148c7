/**
 * The rules that define fresh symbols. Any model of the steps before extends to a model of the conclusion.
 * A symbol is fresh only until a step mentions it, so none is defined twice, and none in terms of itself.
 */

import { formatTerm } from '../../tptp/printer';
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
 *   ─────   c is a fresh constant, and not in the ground term t; either may stand on the left
 *   c = t
 */
export function constantDefinition(conclusion: Formula, vocabulary: Vocabulary): boolean {
  if (conclusion.kind !== 'equation' || freeVariables(conclusion).size > 0) return false;
  const mentions = (term: Term, name: string): boolean =>
    term.name === name || (term.kind === 'application' && term.args.some((arg) => mentions(arg, name)));
  const defines = (c: Term, t: Term): boolean =>
    c.kind === 'application' && c.args.length === 0 && vocabulary.isFresh(c.name) && !mentions(t, c.name);
  return defines(conclusion.left, conclusion.right) || defines(conclusion.right, conclusion.left);
}

/**
 *          $distinct(a, b, …)
 *   ─────────────────────────────────   f and p are fresh, and no application of them comes twice
 *   a ≠ b ∧ f(a,b) = a ∧ ¬p(b) ∧ …
 *
 * Without a premise, the same for the problem's distinct objects. The arguments differ, so f and p can have any values there.
 */
export function tellApart(conclusion: Formula, premise: Formula | undefined, vocabulary: Vocabulary): boolean {
  if (conclusion.kind !== 'and' || (premise && (premise.kind !== 'atom' || premise.name !== '$distinct'))) return false;
  const listed = new Set(premise?.args.map(formatTerm));
  const isDistinct = (term: Term): boolean =>
    premise ? listed.has(formatTerm(term)) : vocabulary.isDistinctObject(term);
  const cells = new Set<string>();
  function isNewCell({ name, args }: Pick<Atom, 'name' | 'args'>): boolean {
    const cell = formatTerm({ kind: 'application', name, args });
    if (cells.has(cell)) return false;
    cells.add(cell);
    return vocabulary.isFresh(name) && args.every(isDistinct);
  }
  return conclusion.operands.every((literal) => {
    const atom = literal.kind === 'not' ? literal.operand : literal;
    if (atom.kind === 'atom') return isNewCell(atom);
    if (atom.kind !== 'equation' || !isDistinct(atom.right)) return false;
    const { left, right } = atom;
    if (atom === literal) return left.kind === 'application' && isNewCell(left);
    return isDistinct(left) && formatTerm(left) !== formatTerm(right);
  });
}
