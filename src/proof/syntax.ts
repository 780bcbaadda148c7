/** From the prover's numbered symbols and variables to TPTP's syntax trees, in the user's names. */

import { forEachSubformula, type Formula as ClausifierFormula } from '../preprocess/formula';
import { type FlatLiteral, type FlatTerm, variableSorts } from '../term/flat';
import { BUILT_IN_SORTS, type Signature, type Sort, type SymbolId } from '../term/signature';
import type { BoundVariable, Formula, Term } from '../tptp/syntax';
import type { Declaration, NamedFormula } from './derivation';

/** Gives prefix1, prefix2, … but for the names that are taken. */
export function nameSupply(prefix: string, taken: ReadonlySet<string> = new Set()): () => string {
  let count = 0;
  return () => {
    while (taken.has(`${prefix}${++count}`));
    return `${prefix}${count}`;
  };
}

/** Of all sorts, and of the symbols `among`. An untyped problem has none. */
export function declarationsOf(
  signature: Signature,
  nextName = nameSupply('type'),
  among: readonly SymbolId[] = [...signature.symbols.keys()],
): Declaration[] {
  if (!signature.isTyped) return [];
  const { sorts, symbols } = signature;
  // The other symbols have their default types. A name with two arities could not be declared anyway.
  const declared = among
    .filter((symbol) => !signature.isInterpreted(symbol))
    .map((symbol) => symbols[symbol])
    .filter(({ argumentSorts, sort }) => [sort, ...argumentSorts].some((each) => each >= BUILT_IN_SORTS));
  return [
    ...sorts
      .filter((name) => !name.startsWith('$'))
      .map((symbol) => ({ symbol, argumentSorts: [], resultSort: '$tType' })),
    ...declared.map(({ name, argumentSorts, sort }) => ({
      symbol: name,
      argumentSorts: argumentSorts.map((each) => sorts[each]),
      resultSort: sorts[sort],
    })),
  ].map((declaration) => ({ name: nextName(), ...declaration }));
}

/** `cnf`, or in a problem with sorts `tff`, since only that can give variables theirs. */
export function clauseSyntax(
  signature: Signature,
  literals: readonly FlatLiteral[],
): Pick<NamedFormula, 'language' | 'formula'> {
  const operands = literals.map((literal) => literalSyntax(signature, literal));
  const body: Formula =
    operands.length > 1 ? { kind: 'or', operands } : (operands[0] ?? { kind: 'truth', value: false });
  if (!signature.isTyped) return { language: 'cnf', formula: body };
  const variables = [...variableSorts(signature, literals)].map(([each, sort]) => binding(signature, each, sort));
  return { language: 'tff', formula: variables.length > 0 ? { kind: 'forall', variables, body } : body };
}

/** `sorts` has the sort of each variable. Formulas may be deeper than the call stack, so this goes from the leaves up. */
export function formulaSyntax(
  signature: Signature,
  root: ClausifierFormula,
  sorts: readonly Sort[],
): Pick<NamedFormula, 'language' | 'formula'> {
  const parentsFirst: ClausifierFormula[] = [];
  forEachSubformula(root, (formula) => parentsFirst.push(formula));
  const done: Formula[] = [];
  const next = (): Formula => done.pop() as Formula;
  const convert = (formula: ClausifierFormula): Formula => {
    switch (formula.kind) {
      case 'truth':
        return formula;
      case 'literal':
        return literalSyntax(signature, formula);
      case 'not':
        return { kind: 'not', operand: next() };
      case 'and':
      case 'or':
        return { kind: formula.kind, operands: formula.operands.map(next) };
      case 'iff':
        return { kind: 'binary', connective: '<=>', left: next(), right: next() };
      case 'forall':
      case 'exists': {
        const variables = formula.variables.map((each) => binding(signature, each, sorts[each]));
        return { kind: formula.kind, variables, body: next() };
      }
    }
  };
  for (const formula of parentsFirst.reverse()) done.push(convert(formula));
  return { language: signature.isTyped ? 'tff' : 'fof', formula: next() };
}

export function termSyntax(signature: Signature, term: FlatTerm): Term {
  return termsFrom(signature, term, 0)[0];
}

export function constant(name: string): Term {
  return /^["\d+-]/.test(name) ? { kind: 'distinct', name } : { kind: 'application', name, args: [] };
}

function binding(signature: Signature, variable: number, sort: Sort): BoundVariable {
  const bound = { name: `X${variable}`, sort: signature.sorts[sort] };
  return signature.isTyped ? { ...bound, spellsOutDefault: true } : bound;
}

function literalSyntax(signature: Signature, { positive, atom }: FlatLiteral): Formula {
  const args = termsFrom(signature, atom, 1);
  const operand: Formula = signature.isEquality(atom[0])
    ? { kind: 'equation', left: args[0], right: args[1] }
    : { kind: 'atom', name: signature.symbols[atom[0]].name, args };
  return positive ? operand : { kind: 'not', operand };
}

function leafSyntax(signature: Signature, code: number): Term {
  return code < 0 ? { kind: 'variable', name: `X${~code}` } : constant(signature.symbols[code].name);
}

/** The terms that follow each other from `start` on. Going backward, the arguments of a symbol are made before it. */
function termsFrom(signature: Signature, codes: FlatTerm, start: number): Term[] {
  const stack: Term[] = [];
  // Most nodes are leaves, so equal ones share an object.
  const leaves = new Map<number, Term>();
  for (let at = codes.length - 1; at >= start; at--) {
    const code = codes[at];
    if (code < 0 || signature.arity(code) === 0) {
      let leaf = leaves.get(code);
      if (leaf === undefined) leaves.set(code, (leaf = leafSyntax(signature, code)));
      stack.push(leaf);
      continue;
    }
    const { name, argumentSorts } = signature.symbols[code];
    const args = new Array<Term>(argumentSorts.length);
    for (let i = 0; i < args.length; i++) args[i] = stack.pop() as Term;
    stack.push({ kind: 'application', name, args });
  }
  return stack.reverse();
}
