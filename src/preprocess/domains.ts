/**
 * A wide domain clause, X = t₁ ∨ … ∨ X = tₙ with ground tᵢ, overlaps every term of its sort in n ways. If f is the only
 * function symbol of that sort besides the constants that it lists, it gives way to its instance with f(Y, …) for X.
 * Satisfiable clauses have a model in which each element is the value of a ground term, and there the instance says as
 * much as the clause. Instances for several symbols would do too, but their cases multiply when they are split.
 */

import { type FlatLiteral, type FlatTerm, subtermEnds } from '../term/flat';
import { isWide } from '../term/literal';
import type { Signature, SymbolId } from '../term/signature';
import type { InputClause, Problem } from './problem';

const X = ~0;

export function instantiateDomains(problem: Problem): Problem {
  const { clauses, signature } = problem;
  const isWideDomain = ({ literals }: InputClause): boolean =>
    isWide(literals) && literals.every((literal) => valueIn(literal, signature) !== undefined);
  if (!clauses.some(isWideDomain)) return problem;
  const symbols = symbolsOf(problem);
  return {
    ...problem,
    clauses: clauses.flatMap((clause) => (isWideDomain(clause) ? replacement(clause, symbols, signature) : clause)),
  };
}

/** The t of a literal X = t or t = X, if it is ground. */
function valueIn({ positive, atom }: FlatLiteral, signature: Signature): FlatTerm | undefined {
  if (!positive || !signature.isEquality(atom[0]) || !atom.includes(X)) return undefined;
  const middle = subtermEnds(signature, atom)[1];
  const [left, right] = [atom.slice(1, middle), atom.slice(middle)];
  const value = left[0] === X ? right : right[0] === X ? left : undefined;
  return value?.every((code) => code >= 0) ? value : undefined;
}

/** Without the names of goal terms, each of which equals a term with another symbol on top. */
function symbolsOf({ clauses, firstGoalName = Infinity }: Problem): SymbolId[] {
  const symbols = new Set<SymbolId>();
  for (const { literals } of clauses)
    for (const { atom } of literals) for (const code of atom) if (code >= 0 && code < firstGoalName) symbols.add(code);
  return [...symbols];
}

function replacement(clause: InputClause, symbols: readonly SymbolId[], signature: Signature): InputClause[] {
  const values = clause.literals.map((literal) => valueIn(literal, signature) as FlatTerm);
  const { sort } = signature.symbols[values[0][0]];
  const listed = new Set(values.filter((value) => value.length === 1).map(([constant]) => constant));
  const others = symbols.filter((symbol) => signature.symbols[symbol].sort === sort && !listed.has(symbol));
  return others.length > 1 ? [clause] : others.map((symbol) => instanceFor(symbol, clause, signature));
}

function instanceFor(symbol: SymbolId, clause: InputClause, signature: Signature): InputClause {
  const variables = Array.from({ length: signature.arity(symbol) }, (_, number) => ~number);
  const literals = clause.literals.map(({ positive, atom }) => ({
    positive,
    atom: atom.toSpliced(atom.indexOf(X), 1, symbol, ...variables),
  }));
  return { ...clause, literals, origin: { kind: 'clause', rule: 'instantiation', literals, parents: [clause.origin] } };
}
