/** Inner Skolemisation: a witness depends only on the variables that occur in the scope of its quantifier. */

import type { FlatTerm } from '../term/flat';
import type { Sort } from '../term/signature';
import type { Witness } from './derivation';
import { type Formula, forEachSubformula, junction, type Literal, literal, quantified } from './formula';
import type { Quantified } from './formula';
import { type Recursion, run } from './recursion';
import type { SymbolTable } from './symbols';

/** Takes a closed formula in negation normal form. */
export function skolemize(
  root: Formula,
  sorts: readonly Sort[],
  symbols: SymbolTable,
): { formula: Formula; witnesses: Witness[] } {
  const witnesses: Witness[] = [];
  const freeVariables = freeVariablesOfExistentials(root);
  if (freeVariables.size === 0) return { formula: root, witnesses };
  const substitution = new Map<number, FlatTerm>();

  function chooseWitnesses(formula: Quantified): void {
    const codes = new Set<number>();
    for (const variable of freeVariables.get(formula) ?? []) {
      for (const code of substitution.get(variable) ?? [~variable]) if (code < 0) codes.add(code);
    }
    const args = [...codes].sort((a, b) => ~a - ~b);
    const argumentSorts = args.map((code) => sorts[~code]);
    for (const variable of formula.variables) {
      const term = [symbols.fresh('sk', argumentSorts, sorts[variable]), ...args];
      substitution.set(variable, term);
      witnesses.push({ variable, term });
    }
  }

  function substitute(formula: Literal): Literal {
    if (!formula.atom.some((code) => code < 0 && substitution.has(~code))) return formula;
    const atom: number[] = [];
    for (const code of formula.atom) {
      const term = code < 0 ? substitution.get(~code) : undefined;
      if (term) for (const each of term) atom.push(each);
      else atom.push(code);
    }
    return literal(formula.positive, atom.slice());
  }

  function* visit(formula: Formula): Recursion<Formula> {
    switch (formula.kind) {
      case 'literal':
        return substitute(formula);
      case 'and':
      case 'or': {
        const operands = formula.operands.slice();
        for (let i = 0; i < operands.length; i++) {
          const operand = operands[i];
          operands[i] = operand.kind === 'literal' ? substitute(operand) : yield visit(operand);
        }
        return junction(formula.kind, operands);
      }
      case 'forall':
        return quantified('forall', formula.variables, yield visit(formula.body));
      case 'exists': {
        chooseWitnesses(formula);
        const body = yield visit(formula.body);
        // Expanding an equivalence makes a second copy of the quantifier, which is universal.
        for (const variable of formula.variables) substitution.delete(variable);
        return body;
      }
      default:
        return formula;
    }
  }

  return { formula: run(visit(root)), witnesses };
}

/** Inner quantifiers are done first and not entered again, so that each literal is read once. */
function freeVariablesOfExistentials(root: Formula): Map<Formula, readonly number[]> {
  const existentials: Quantified[] = [];
  forEachSubformula(root, (formula) => {
    if (formula.kind === 'exists') existentials.push(formula);
  });
  const result = new Map<Formula, readonly number[]>();
  for (const existential of existentials.reverse()) {
    const free = new Set<number>();
    const bound = [...existential.variables];
    const pending = [existential.body];
    for (let formula = pending.pop(); formula; formula = pending.pop()) {
      if (formula.kind === 'literal') {
        for (const code of formula.atom) if (code < 0) free.add(~code);
      } else if (formula.kind === 'exists') {
        for (const variable of result.get(formula) ?? []) free.add(variable);
      } else if (formula.kind === 'forall') {
        for (const variable of formula.variables) bound.push(variable);
        pending.push(formula.body);
      } else if (formula.kind === 'and' || formula.kind === 'or') {
        for (const operand of formula.operands) pending.push(operand);
      }
    }
    for (const variable of bound) free.delete(variable);
    result.set(existential, [...free]);
  }
  return result;
}
