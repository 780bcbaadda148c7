/**
 * A wide domain clause, X = t₁ ∨ … ∨ X = tₙ with ground tᵢ, overlaps every term of its sort in n ways. It gives way to
 * its instances with f(Y, …) for X, one for each function symbol f. Satisfiable clauses have a model in which each
 * element is the value of a ground term, and there the instances say as much as the clause.
 */

import { type FlatLiteral, type FlatTerm, subtermEnds } from '../term/flat';
import { isWide } from '../term/literal';
import type { Signature, SymbolId } from '../term/signature';
import type { InputClause, Problem } from './problem';

const X = ~0;

/** Each is as wide as the clause. */
const MOST_INSTANCES = 32;

export function instantiateDomains(problem: Problem): Problem {
  // A name of a goal term stands for a term with another symbol on top, so it needs no instance.
  const { clauses, signature, firstGoalName = Infinity } = problem;
  if (!clauses.some((clause) => isWideDomain(clause, signature))) return problem;
  const symbols = new Set<SymbolId>();
  for (const { literals } of clauses)
    for (const { atom } of literals) for (const code of atom) if (code >= 0 && code < firstGoalName) symbols.add(code);
  return {
    ...problem,
    clauses: clauses.flatMap((clause) =>
      isWideDomain(clause, signature) ? instancesOf(clause, symbols, signature) : clause,
    ),
  };
}

function isWideDomain({ literals }: InputClause, signature: Signature): boolean {
  const isCase = ({ positive, atom }: FlatLiteral): boolean =>
    positive &&
    signature.isEquality(atom[0]) &&
    atom.filter((code) => code < 0).length === 1 &&
    (atom[1] === X || (atom.at(-1) === X && subtermEnds(signature, atom)[1] === atom.length - 1));
  return isWide(literals) && literals.every(isCase);
}

/** The instance for a constant that the clause lists would be a tautology. */
function instancesOf(clause: InputClause, symbols: ReadonlySet<SymbolId>, signature: Signature): InputClause[] {
  const sort = signature.symbols[clause.literals[0].atom[0]].argumentSorts[0];
  const listed = new Set(
    clause.literals.filter(({ atom }) => atom.length === 3).map(({ atom }) => Math.max(atom[1], atom[2])),
  );
  const others = [...symbols].filter((symbol) => signature.symbols[symbol].sort === sort && !listed.has(symbol));
  if (others.length > MOST_INSTANCES) return [clause];
  return others.map((symbol) => {
    const term: FlatTerm = [symbol, ...Array.from({ length: signature.arity(symbol) }, (_, number) => ~number)];
    const literals = clause.literals.map(({ positive, atom }) => ({
      positive,
      atom: atom.toSpliced(atom.indexOf(X), 1, ...term),
    }));
    return {
      ...clause,
      literals,
      origin: { kind: 'clause', rule: 'instantiation', literals, parents: [clause.origin] },
    };
  });
}
