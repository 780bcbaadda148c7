import { hasOnlyUnitEquations, type Problem } from '../../preprocess/problem';
import { isLargeTheory } from '../../preprocess/sine';
import { hasPositiveEquation } from '../../term/flat';

/** The kinds of problem that have a schedule of their own. A problem is of the first that fits its clauses. */
export const KINDS = ['units', 'large', 'predicates', 'equality'] as const;
export type ProblemKind = (typeof KINDS)[number];

export function kindOf(problem: Problem): ProblemKind {
  const { clauses, signature } = problem;
  if (hasOnlyUnitEquations(problem)) return 'units';
  if (isLargeTheory(problem)) return 'large';
  return clauses.some(({ literals }) => hasPositiveEquation(signature, literals)) ? 'equality' : 'predicates';
}
