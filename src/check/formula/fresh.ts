/**
 * The rules that give a meaning to fresh symbols. Any model of the steps before extends to a model of the conclusion.
 * A symbol is fresh only until a step mentions it, so none is defined twice, and none in terms of itself.
 */

import { formatFormula, formatTerm } from '../../tptp/printer';
import type { Formula, GeneralTerm, Term } from '../../tptp/syntax';
import { alike } from './alike';
import { toCore } from './core';
import {
  collectSymbols,
  freeInExistentials,
  freeVariables,
  isLiteral,
  mapSubformulas,
  splitPrefix,
  within,
} from './syntax';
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
 *   F[∃y G]
 *   ────────────────   F has negation normal form, sk is fresh, and x includes every variable free in ∃y G
 *   F[G{y ↦ sk(x)}]
 *
 * All existential variables go at once. The notes `skolemize(y, sk(x))` list them from left to right.
 */
export function skolemize(
  conclusion: Formula,
  premise: Formula,
  notes: readonly GeneralTerm[],
  vocabulary: Vocabulary,
): boolean {
  const witnesses = notes.filter(({ name, args }) => name === 'skolemize' && args.length === 2).reverse();
  const symbols = new Set(witnesses.map(({ args }) => args[1].name));
  let holds = symbols.size === witnesses.length && [...symbols].every((name) => vocabulary.isFresh(name));
  /** What each variable in scope stands for: a universal one for itself. */
  const values = new Map<string, Term>();
  const free = freeInExistentials(premise);

  function witness(name: string, sort: string, needed: readonly string[]): Term {
    const note = witnesses.pop();
    const { name: symbol, args } = note?.args[1] ?? { name: '', args: [] };
    const given = new Set(args.map((arg) => arg.name));
    const term: Term = { kind: 'application', name: symbol, args: args.map((arg) => asVariable(arg.name)) };
    holds &&= note?.args[0].name === name && vocabulary.sortOf(term, new Map()) === sort;
    holds &&= needed.every((each) => given.has(each));
    holds &&= args.every((arg) => values.get(arg.name)?.kind === 'variable');
    return term;
  }

  function visit(formula: Formula): Formula {
    if (isLiteral(formula)) return substitute(formula, values);
    if (formula.kind === 'and' || formula.kind === 'or') return mapSubformulas(formula, visit);
    // A variable that shadowed another could capture it in a Skolem term.
    if (!('variables' in formula) || formula.variables.some(({ name }) => values.has(name))) {
      holds = false;
      return formula;
    }
    if (formula.kind === 'forall') {
      const bound = formula.variables.map(({ name }) => [name, asVariable(name)] as const);
      return within(values, bound, () => mapSubformulas(formula, visit));
    }
    const needed = [...(free.get(formula) as ReadonlySet<string>)].flatMap((name) =>
      dependencies(values.get(name) as Term),
    );
    const bound = formula.variables.map(({ name, sort }) => [name, witness(name, sort, needed)] as const);
    return within(values, bound, () => visit(formula.body));
  }

  const expected = visit(premise);
  return holds && witnesses.length === 0 && alike(toCore(conclusion), toCore(expected));
}

function asVariable(name: string): Term {
  return { kind: 'variable', name };
}

function dependencies(value: Term): string[] {
  return value.kind === 'application' ? value.args.map(({ name }) => name) : [value.name];
}

function substitute(literal: Formula, values: ReadonlyMap<string, Term>): Formula {
  const replace = (term: Term): Term =>
    term.kind === 'application' ? { ...term, args: term.args.map(replace) } : (values.get(term.name) ?? term);
  if (literal.kind === 'atom') return { ...literal, args: literal.args.map(replace) };
  if (literal.kind === 'equation') return { ...literal, left: replace(literal.left), right: replace(literal.right) };
  return mapSubformulas(literal, (atom) => substitute(atom, values));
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
