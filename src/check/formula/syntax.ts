/** Small questions about syntax trees. */

import type { AnnotatedFormula, BoundVariable, Formula, Term } from '../../tptp/syntax';

export function subformulas(formula: Formula): readonly Formula[] {
  if (formula.kind === 'not') return [formula.operand];
  if (formula.kind === 'binary') return [formula.left, formula.right];
  if ('operands' in formula) return formula.operands;
  return 'body' in formula ? [formula.body] : [];
}

export function mapSubformulas(formula: Formula, change: (part: Formula) => Formula): Formula {
  if (formula.kind === 'not') return { ...formula, operand: change(formula.operand) };
  if (formula.kind === 'binary') return { ...formula, left: change(formula.left), right: change(formula.right) };
  if ('operands' in formula) return { ...formula, operands: formula.operands.map(change) };
  return 'body' in formula ? { ...formula, body: change(formula.body) } : formula;
}

/** The arguments of an atom or an equation. */
export function termsOf(formula: Formula): readonly Term[] {
  return formula.kind === 'atom' ? formula.args : formula.kind === 'equation' ? [formula.left, formula.right] : [];
}

export function isLiteral(formula: Formula): boolean {
  return formula.kind === 'not' ? isLiteral(formula.operand) : subformulas(formula).length === 0;
}

export function freeVariables(root: Formula): Set<string> {
  const free = new Set<string>();
  const binders = new Map<string, number>();
  function visitTerm(term: Term): void {
    if (term.kind === 'variable' && !binders.get(term.name)) free.add(term.name);
    if (term.kind === 'application') term.args.forEach(visitTerm);
  }
  function visit(formula: Formula): void {
    const bound = 'variables' in formula ? formula.variables : [];
    for (const { name } of bound) binders.set(name, (binders.get(name) ?? 0) + 1);
    termsOf(formula).forEach(visitTerm);
    subformulas(formula).forEach(visit);
    for (const { name } of bound) binders.set(name, (binders.get(name) ?? 0) - 1);
  }
  visit(root);
  return free;
}

/** Adds the names of the formula's predicates, functions and distinct objects to `names`. */
export function collectSymbols(formula: Formula, names: Set<string>): Set<string> {
  function visitTerm(term: Term): void {
    if (term.kind !== 'variable') names.add(term.name);
    if (term.kind === 'application') term.args.forEach(visitTerm);
  }
  if (formula.kind === 'atom') names.add(formula.name);
  termsOf(formula).forEach(visitTerm);
  for (const part of subformulas(formula)) collectSymbols(part, names);
  return names;
}

/** The statement as a closed formula. The variables of a clause are bound in alphabetical order. */
export function universalClosure({ language, formula }: AnnotatedFormula): Formula {
  const variables = language === 'cnf' ? [...freeVariables(formula)].sort().map((name) => ({ name, sort: '$i' })) : [];
  return variables.length > 0 ? { kind: 'forall', variables, body: formula } : formula;
}

/** The leading universal quantifiers, and what follows them. */
export function splitPrefix(formula: Formula): { variables: readonly BoundVariable[]; matrix: Formula } {
  const blocks: (readonly BoundVariable[])[] = [];
  for (; formula.kind === 'forall'; formula = formula.body) blocks.push(formula.variables);
  return { variables: blocks.flat(), matrix: formula };
}

/** Runs `action` with some entries of a map changed, as within the scope of a quantifier. */
export function within<V, T>(scope: Map<string, V>, entries: readonly (readonly [string, V])[], action: () => T): T {
  const before = entries.map(([name]) => [name, scope.get(name)] as const);
  for (const [name, value] of entries) scope.set(name, value);
  const result = action();
  for (const [name, value] of before) {
    if (value === undefined) scope.delete(name);
    else scope.set(name, value);
  }
  return result;
}
