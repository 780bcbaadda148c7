/**
 * Formulas over ¬, ∧, ↔ and ∀ alone, so that De Morgan's laws hold by construction. The constructors remove double
 * negations and truth values, and each returns a formula equivalent to the one it is asked for.
 */

import { formatTerm } from '../../tptp/printer';
import type { BinaryConnective, BoundVariable, Formula, Term } from '../../tptp/syntax';

export type Core =
  | { readonly kind: 'atom'; readonly name: string; readonly args: readonly Term[] }
  | { readonly kind: 'not'; readonly operand: Core }
  | { readonly kind: 'and'; readonly operands: readonly Core[] }
  | { readonly kind: 'iff'; readonly left: Core; readonly right: Core }
  | { readonly kind: 'forall'; readonly variable: BoundVariable; readonly body: Core };

const TRUE: Core = { kind: 'and', operands: [] };

const isTrue = (formula: Core): boolean => formula === TRUE;
const isFalse = (formula: Core): boolean => formula.kind === 'not' && formula.operand === TRUE;

export function not(formula: Core): Core {
  return formula.kind === 'not' ? formula.operand : { kind: 'not', operand: formula };
}

export function and(formulas: readonly Core[]): Core {
  if (formulas.some(isFalse)) return not(TRUE);
  const operands = formulas.filter((formula) => !isTrue(formula));
  return operands.length > 1 ? { kind: 'and', operands } : (operands[0] ?? TRUE);
}

export function or(formulas: readonly Core[]): Core {
  return not(and(formulas.map(not)));
}

function iff(left: Core, right: Core): Core {
  if (isTrue(left) || isFalse(left)) return isTrue(left) ? right : not(right);
  if (isTrue(right) || isFalse(right)) return iff(right, left);
  return { kind: 'iff', left, right };
}

/** A quantifier over a truth value can be dropped, because no sort is empty. */
export function forall(variable: BoundVariable, body: Core): Core {
  return isTrue(body) || isFalse(body) ? body : { kind: 'forall', variable, body };
}

/** The operands of nested conjunctions, as one list. */
export function conjuncts(formula: Core, found: Core[] = []): Core[] {
  if (formula.kind === 'and') for (const operand of formula.operands) conjuncts(operand, found);
  else found.push(formula);
  return found;
}

export function toCore(formula: Formula): Core {
  switch (formula.kind) {
    case 'truth':
      return formula.value ? TRUE : not(TRUE);
    case 'atom':
      return formula.name === '$distinct' ? distinct(formula.args) : formula;
    case 'equation':
      return equation(formula.left, formula.right);
    case 'not':
      return not(toCore(formula.operand));
    case 'and':
      return and(formula.operands.map(toCore));
    case 'or':
      return or(formula.operands.map(toCore));
    case 'binary':
      return CONNECTIVES[formula.connective](toCore(formula.left), toCore(formula.right));
    case 'forall':
      return formula.variables.reduceRight((body, variable) => forall(variable, body), toCore(formula.body));
    case 'exists':
      return not(formula.variables.reduceRight((body, variable) => forall(variable, body), not(toCore(formula.body))));
  }
}

const CONNECTIVES: Readonly<Record<BinaryConnective, (left: Core, right: Core) => Core>> = {
  '=>': (left, right) => or([not(left), right]),
  '<=': (left, right) => or([left, not(right)]),
  '<=>': iff,
  '<~>': (left, right) => not(iff(left, right)),
  '~|': (left, right) => not(or([left, right])),
  '~&': (left, right) => not(and([left, right])),
};

function equation(left: Term, right: Term): Core {
  return formatTerm(left) === formatTerm(right) ? TRUE : { kind: 'atom', name: '=', args: [left, right] };
}

function distinct(terms: readonly Term[]): Core {
  return and(terms.flatMap((left, i) => terms.slice(i + 1).map((right) => not(equation(left, right)))));
}
