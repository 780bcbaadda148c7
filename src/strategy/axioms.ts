/** Which clauses a search is given. */

import { hintedSelection } from '../preprocess/hints';
import type { Problem } from '../preprocess/problem';
import { axiomSelection, axiomSelections } from '../preprocess/sine';
import type { Strategy } from '../settings/table';

/** The work spent on each selection of axioms before a wider one is tried. */
const WORK_PER_SELECTION = 200_000;
/** A long proof takes longer to find again. */
const WORK_PER_HINT = 500;

export interface Selection {
  /** The indexes of the clauses. */
  readonly chosen: readonly number[];
  /** Whether all clauses decide the term ordering, and not just the chosen ones. */
  readonly isOrderedAsWhole?: boolean;
}

/** The selections to try before the widest one, each for so much work. Only a refutation counts in those. */
export function narrowSelections(problem: Problem, strategy: Strategy): (Selection & { readonly work: number })[] {
  const bySine = strategy.axioms === 'widening' ? axiomSelections(problem) : [];
  const selections = bySine.map((chosen) => ({ chosen, work: WORK_PER_SELECTION }));
  const hinted = hintedSelection(problem);
  if (hinted === undefined) return selections;
  // Under another ordering, the steps of the earlier proof would not be made.
  const work = WORK_PER_SELECTION + WORK_PER_HINT * (problem.hints?.length ?? 0);
  return [{ chosen: hinted, isOrderedAsWhole: true, work }, ...selections];
}

/** The indexes of the clauses in the strategy's widest search: its one SInE selection, or all. */
export function chosenClauses(problem: Problem, strategy: Strategy): readonly number[] {
  if (strategy.axioms !== 'sine') return [...problem.clauses.keys()];
  return axiomSelection(problem, { depth: strategy['sine-depth'], tolerance: strategy['sine-tolerance'] / 100 });
}
