import { hasOnlyUnitEquations, type Problem } from '../../preprocess/problem';
import { isLargeTheory } from '../../preprocess/sine';
import { hasPositiveEquation } from '../../term/flat';
import { type Task, TranslatedProblem } from '../translated';
import { TRANSLATIONS } from './polymorphic';

/** The kinds of problem that have a schedule of their own. One without numbers is of the first that fits its clauses. */
export const KINDS = ['units', 'large', 'predicates', 'equality', 'arithmetic'] as const;
export type ProblemKind = (typeof KINDS)[number];

/** Of several translations, the first decides the schedule. */
export function clausesOf(task: Task): Problem {
  return task instanceof TranslatedProblem ? task.clausesFor(TRANSLATIONS[0]).problem : task;
}

export function kindOf(task: Task): ProblemKind {
  const problem = clausesOf(task);
  const { clauses, signature } = problem;
  if (signature.hasNumbers) return 'arithmetic';
  if (hasOnlyUnitEquations(problem)) return 'units';
  if (isLargeTheory(problem)) return 'large';
  return clauses.some(({ literals }) => hasPositiveEquation(signature, literals)) ? 'equality' : 'predicates';
}
