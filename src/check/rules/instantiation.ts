import type { Clause } from '../clauses';
import { Matcher } from '../matching';
import { TargetClause } from '../subsumption';

/**
 *    C
 *   ────
 *    Cθ
 */
export function instantiation(conclusion: Clause, premise: Clause): boolean {
  if (conclusion.length !== premise.length) return false;
  const matcher = new Matcher();
  return (
    premise.every((literal, i) => matcher.matchLiteral(literal, conclusion[i])) ||
    new TargetClause(conclusion).isSubsumedBy(premise, new Matcher())
  );
}
