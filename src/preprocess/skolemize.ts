/**
 * Inner Skolemisation: a witness depends only on the variables that occur in the scope of its quantifier. In ∀x ∀y
 * (p(x) ∨ ∃z (q(y,z) ∧ ∃u r(z,u))), z becomes sk1(y), and u becomes sk2(y) because it depends on z.
 */

import type { FlatTerm } from '../term/flat';
import type { Signature, Sort } from '../term/signature';
import type { Witness } from './derivation';
import { forEachSubformula, type Formula, junction, literal, type LiteralFormula, quantified } from './formula';
import { type Recursion, run } from './recursion';

/** Takes a closed formula in negation normal form. */
export function skolemize(
  root: Formula,
  sorts: readonly Sort[],
  signature: Signature,
): { formula: Formula; witnesses: Witness[] } {
  const witnesses: Witness[] = [];
  const scopes = existentialScopes(root);
  if (scopes.size === 0) return { formula: root, witnesses };
  forEachSubformula(root, (formula) => {
    if (formula.kind !== 'exists') return;
    const args = [...(scopes.get(formula) as ExistentialScope).dependencies]
      .sort((a, b) => a - b)
      .map((variable) => ~variable);
    const argumentSorts = args.map((code) => sorts[~code]);
    for (const variable of formula.variables)
      witnesses.push({ variable, term: [signature.fresh('sk', argumentSorts, sorts[variable]), ...args] });
  });
  const terms = witnesses.map(({ term }) => term);
  return { formula: replaceExistentials(root, terms), witnesses };
}

/** Replaces the existential variables by the terms, from left to right. A variable as the term only renames. */
export function replaceExistentials(root: Formula, terms: readonly FlatTerm[]): Formula {
  const substitution = new Map<number, FlatTerm>();
  let next = 0;

  function substitute(formula: LiteralFormula): LiteralFormula {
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
        const own = terms.slice(next, (next += formula.variables.length));
        formula.variables.forEach((variable, i) => substitution.set(variable, own[i]));
        const body = yield visit(formula.body);
        // Expanding an equivalence makes a second copy of the quantifier, which is universal.
        for (const variable of formula.variables) substitution.delete(variable);
        const remaining = own.flatMap(([head]) => (head < 0 ? [~head] : []));
        return quantified('exists', remaining, body);
      }
      default:
        return formula;
    }
  }

  return run(visit(root));
}

interface ExistentialScope {
  readonly parent: ExistentialScope | undefined;
  readonly dependencies: Set<number>;
}

interface Binder {
  /** The innermost scope around the quantifier's body. */
  readonly scope: ExistentialScope | undefined;
  /** The bound variable itself if it is universal, and otherwise the arguments of its witness. */
  readonly dependencies: Iterable<number>;
  /** The innermost scope around each occurrence of the variable, where that lies deeper than `scope`. */
  readonly sites: ExistentialScope[];
}

/**
 * Finds the universal variables on which the witnesses of each existential quantifier depend. Each occurrence of a
 * variable is propagated outward through the scopes between it and its quantifier. Outer variables go first, so
 * propagation can stop at a scope that has the variable already, and the work is linear in the size of the result.
 */
function existentialScopes(root: Formula): Map<Formula, ExistentialScope> {
  const scopes = new Map<Formula, ExistentialScope>();
  const binders: Binder[] = [];
  const binderOf = new Map<number, Binder>();
  const pending: [Formula, ExistentialScope | undefined][] = [[root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [formula, outer] = next;
    if (formula.kind === 'and' || formula.kind === 'or') {
      for (const operand of formula.operands) pending.push([operand, outer]);
    } else if (formula.kind === 'forall' || formula.kind === 'exists') {
      const own = formula.kind === 'exists' ? { parent: outer, dependencies: new Set<number>() } : undefined;
      if (own) scopes.set(formula, own);
      for (const variable of formula.variables) {
        const binder = { scope: own ?? outer, dependencies: own?.dependencies ?? [variable], sites: [] };
        binders.push(binder);
        binderOf.set(variable, binder);
      }
      pending.push([formula.body, own ?? outer]);
    } else if (formula.kind === 'literal' && outer) {
      for (const code of formula.atom) {
        const binder = code < 0 ? binderOf.get(~code) : undefined;
        if (binder && binder.scope !== outer && binder.sites.at(-1) !== outer) binder.sites.push(outer);
      }
    }
  }
  for (const binder of binders) for (const site of binder.sites) propagate(binder, site);
  return scopes;
}

function propagate(binder: Binder, site: ExistentialScope): void {
  for (const variable of binder.dependencies) {
    let scope: ExistentialScope | undefined = site;
    for (; scope && scope !== binder.scope && !scope.dependencies.has(variable); scope = scope.parent) {
      scope.dependencies.add(variable);
    }
  }
}
