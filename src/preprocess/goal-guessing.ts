/**
 * Guessing the goal of a problem that has none, after Reger and Riener. A goal tends to be about constants of its own, or
 * to deny ground facts. The guess only steers the search.
 */

import type { InputClause, Problem } from './problem';

export function guessGoal(problem: Problem): Problem {
  const { clauses, signature, inputSymbols } = problem;
  if (clauses.some(({ isGoal }) => isGoal)) return problem;
  const formulasWith = new Map<number, Set<number>>();
  for (const { literals, formulaNumber } of clauses) {
    for (const code of literals.flatMap(({ atom }) => atom)) {
      if (code < 0 || code >= inputSymbols || signature.arity(code) > 0 || signature.isInterpreted(code)) continue;
      formulasWith.set(code, (formulasWith.get(code) ?? new Set<number>()).add(formulaNumber));
    }
  }
  const isLikeGoal = ({ literals }: InputClause): boolean =>
    literals.some(({ atom }) => atom.some((code) => formulasWith.get(code)?.size === 1)) ||
    literals.every(({ positive, atom }) => !positive && atom.every((code) => code >= 0));
  const goals = new Set(clauses.filter(isLikeGoal).map(({ formulaNumber }) => formulaNumber));
  return { ...problem, clauses: clauses.map((clause) => ({ ...clause, isGoal: goals.has(clause.formulaNumber) })) };
}
