/** Two normal forms. Each function returns a formula equivalent to its argument, by the laws drawn above it. */

import type { BoundVariable, Term } from '../../tptp/syntax';
import { and, conjuncts, type Core, forall, not, or } from './core';

/**
 *   A ↔ B  =  (¬A ∨ B) ∧ (A ∨ ¬B)
 *   A ↔ B  =  ¬(¬A ↔ B)               used first, under an odd number of negations
 */
export function withoutEquivalences(formula: Core, positive = true): Core {
  switch (formula.kind) {
    case 'atom':
      return formula;
    case 'not':
      return not(withoutEquivalences(formula.operand, !positive));
    case 'and':
      return and(formula.operands.map((operand) => withoutEquivalences(operand, positive)));
    case 'forall':
      return forall(formula.variable, withoutEquivalences(formula.body, positive));
    case 'iff': {
      const { left, right } = formula;
      if (!positive) return not(withoutEquivalences({ kind: 'iff', left: not(left), right }));
      return withoutEquivalences(and([or([not(left), right]), or([left, not(right)])]));
    }
  }
}

/** Moves every quantifier inward as far as it goes, the innermost first. */
export function miniscoped(formula: Core): Core {
  if (formula.kind === 'not') return not(miniscoped(formula.operand));
  if (formula.kind === 'and') return and(formula.operands.map(miniscoped));
  return formula.kind === 'forall' ? narrow(formula.variable, miniscoped(formula.body)) : formula;
}

/**
 *   ∀x A        =  A               x is not free in A
 *   ∀x (B ∧ C)  =  ∀x B ∧ ∀x C
 *   ∀x (A ∨ B)  =  A ∨ ∀x B        x is not free in A
 */
function narrow(x: BoundVariable, body: Core): Core {
  if (!isFree(x.name, body)) return body;
  if (body.kind === 'and') return and(conjuncts(body).map((conjunct) => narrow(x, conjunct)));
  const [inside, outside]: Core[][] = [[], []];
  for (const disjunct of conjuncts(not(body)).map(not)) (isFree(x.name, disjunct) ? inside : outside).push(disjunct);
  return outside.length === 0 ? forall(x, body) : or([...outside, narrow(x, or(inside))]);
}

function isFree(name: string, formula: Core): boolean {
  switch (formula.kind) {
    case 'atom':
      return formula.args.some((arg) => occurs(name, arg));
    case 'not':
      return isFree(name, formula.operand);
    case 'and':
      return formula.operands.some((operand) => isFree(name, operand));
    case 'iff':
      return isFree(name, formula.left) || isFree(name, formula.right);
    case 'forall':
      return formula.variable.name !== name && isFree(name, formula.body);
  }
}

function occurs(name: string, term: Term): boolean {
  return term.kind === 'application' ? term.args.some((arg) => occurs(name, arg)) : term.name === name;
}
