/**
 * Formulas on their way to clauses. Atoms are flat terms, and variables are numbers that start afresh in each input
 * formula. No quantifier binds a number that a quantifier around it binds, so substitution needs no renaming.
 *
 * Formulas are kept for the proof. An array built by `push` has spare room, so the stages keep a `slice` of it instead.
 */

import type { FlatLiteral, FlatTerm } from '../term/flat';

export interface LiteralFormula extends FlatLiteral {
  readonly kind: 'literal';
}

export interface Junction {
  readonly kind: 'and' | 'or';
  readonly operands: readonly Formula[];
}

export interface Quantification {
  readonly kind: 'forall' | 'exists';
  readonly variables: readonly number[];
  readonly body: Formula;
}

export interface Equivalence {
  readonly kind: 'iff';
  readonly left: Formula;
  readonly right: Formula;
}

/** The constructors below leave `truth` nowhere but at the root. */
export type Formula =
  | { readonly kind: 'truth'; readonly value: boolean }
  | { readonly kind: 'not'; readonly operand: Formula }
  | LiteralFormula
  | Junction
  | Equivalence
  | Quantification;

/** Whether a subformula lies under an even (1) or odd (-1) number of negations, or within an equivalence (0). */
export type Polarity = 1 | 0 | -1;

export function opposite(polarity: Polarity): Polarity {
  return polarity === 0 ? 0 : polarity === 1 ? -1 : 1;
}

export function truth(value: boolean): Formula {
  return { kind: 'truth', value };
}

export function literal(positive: boolean, atom: FlatTerm): LiteralFormula {
  return { kind: 'literal', positive, atom };
}

export function not(formula: Formula): Formula {
  if (formula.kind === 'truth') return truth(!formula.value);
  if (formula.kind === 'literal') return literal(!formula.positive, formula.atom);
  return formula.kind === 'not' ? formula.operand : { kind: 'not', operand: formula };
}

export function junction(kind: Junction['kind'], operands: readonly Formula[]): Formula {
  const neutral = kind === 'and';
  if (operands.some((operand) => operand.kind === 'truth')) {
    if (operands.some((operand) => operand.kind === 'truth' && operand.value !== neutral)) return truth(!neutral);
    operands = operands.filter((operand) => operand.kind !== 'truth');
  }
  return operands.length > 1 ? { kind, operands } : (operands[0] ?? truth(neutral));
}

export function implies(antecedent: Formula, consequent: Formula): Formula {
  return junction('or', [not(antecedent), consequent]);
}

export function iff(left: Formula, right: Formula): Formula {
  if (left.kind === 'truth') return left.value ? right : not(right);
  if (right.kind === 'truth') return right.value ? left : not(left);
  return { kind: 'iff', left, right };
}

export function quantified(kind: Quantification['kind'], variables: readonly number[], body: Formula): Formula {
  return variables.length === 0 || body.kind === 'truth' ? body : { kind, variables, body };
}

/** Visits every subformula, from left to right and parents first. */
export function forEachSubformula(root: Formula, visit: (formula: Formula, polarity: Polarity) => void): void {
  const formulas = [root];
  const polarities: Polarity[] = [1];
  const schedule = (formula: Formula, polarity: Polarity): void => {
    formulas.push(formula);
    polarities.push(polarity);
  };
  for (let formula = formulas.pop(); formula; formula = formulas.pop()) {
    const polarity = polarities.pop() as Polarity;
    visit(formula, polarity);
    switch (formula.kind) {
      case 'not':
        schedule(formula.operand, opposite(polarity));
        break;
      case 'and':
      case 'or':
        for (let i = formula.operands.length - 1; i >= 0; i--) schedule(formula.operands[i], polarity);
        break;
      case 'iff':
        schedule(formula.right, 0);
        schedule(formula.left, 0);
        break;
      case 'forall':
      case 'exists':
        schedule(formula.body, polarity);
    }
  }
}

/** The free variables, in increasing order. */
export function freeVariables(root: Formula): number[] {
  const free = new Set<number>();
  const bound: number[] = [];
  forEachSubformula(root, (formula) => {
    if (formula.kind === 'literal') for (const code of formula.atom) if (code < 0) free.add(~code);
    if (formula.kind === 'forall' || formula.kind === 'exists') for (const each of formula.variables) bound.push(each);
  });
  for (const variable of bound) free.delete(variable);
  return [...free].sort((a, b) => a - b);
}
