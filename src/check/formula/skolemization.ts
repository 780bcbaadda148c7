import type { Formula, GeneralTerm, Term } from '../../tptp/syntax';
import { alike } from './alike';
import { toCore } from './core';
import { freeVariables, isLiteral, mapSubformulas, subformulas, within } from './syntax';
import type { Vocabulary } from './vocabulary';

/**
 *   F[∃y G]
 *   ────────────────   F has negation normal form, sk is fresh, and x includes every variable free in ∃y G
 *   F[G{y ↦ sk(x)}]
 *
 * The notes `skolemize(y, sk(x))` name the first few existential variables, from left to right. The others stay.
 */
export function skolemize(
  conclusion: Formula,
  premise: Formula,
  notes: readonly GeneralTerm[],
  vocabulary: Vocabulary,
): boolean {
  const witnesses = notes.filter(({ name, args }) => name === 'skolemize' && args.length === 2).reverse();
  const symbols = new Set(witnesses.map(({ args }) => args[1].name));
  let holds =
    witnesses.length > 0 && symbols.size === witnesses.length && [...symbols].every((name) => vocabulary.isFresh(name));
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
    const variables = formula.variables.slice(witnesses.length);
    const bound = formula.variables.map(
      ({ name, sort }) => [name, witnesses.length > 0 ? witness(name, sort, needed) : asVariable(name)] as const,
    );
    return { kind: 'exists', variables, body: within(values, bound, () => visit(formula.body)) };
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

/** The free variables of each existential subformula, found in one pass from the leaves up. */
function freeInExistentials(root: Formula): Map<Formula, ReadonlySet<string>> {
  const found = new Map<Formula, ReadonlySet<string>>();
  /** Adds the formula's free variables to `outer`. */
  function visit(formula: Formula, outer: Set<string>): void {
    if (isLiteral(formula)) return freeVariables(formula).forEach((name) => outer.add(name));
    const bound = 'variables' in formula ? formula.variables : [];
    const free = formula.kind === 'exists' ? new Set<string>() : outer;
    const local = bound.filter(({ name }) => !free.has(name));
    for (const part of subformulas(formula)) visit(part, free);
    for (const { name } of local) free.delete(name);
    if (free === outer) return;
    found.set(formula, free);
    for (const name of free) outer.add(name);
  }
  visit(root, new Set());
  return found;
}
