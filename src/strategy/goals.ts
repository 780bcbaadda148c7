/**
 * Deciding each conjecture alone. The goals take turns, so that a hard one does not hold up the others. A goal that has been
 * proved is a lemma for those after it, whose searches then start afresh.
 */

import { addStatistics, emptyStatistics, type Statistics, sumOf } from '../saturation/statistics';
import type { Answer, RunControl } from './answer';
import type { Run } from './run';

/** Most goals are decided in their first turn, and so are lemmas by the time that the next one begins. */
const WORK_PER_TURN = 200_000;

/** A first turn has only the latest lemmas. With all of them, a long list of easy goals would take quadratic time. */
const LEMMAS_IN_FIRST_TURN = 40;

export interface GoalSearch {
  readonly run: Run;
  /** Is called when the run has ended. It may do more work, up to the limit, and returns the goal's statistics in all. */
  settle(answer: Answer, workLimit: number): Statistics;
}

/** Makes the search for the goal at an index, with those at the indexes `lemmas` as further axioms. */
export type StartGoal = (goal: number, lemmas: readonly number[], onProgress: RunControl['onProgress']) => GoalSearch;

/** Returns the statistics of all searches, once every goal is settled or the work is used up. */
export function decideEach(count: number, start: StartGoal, control: RunControl): Statistics {
  const open = new Set(Array(count).keys());
  const proved: number[] = [];
  const searches = new Map<number, GoalSearch>();
  /** The statistics of all searches but the one whose turn it is. */
  const total = emptyStatistics();
  const onProgress = (current: Statistics): void => control.onProgress?.(sumOf(total, current));

  for (let isFirstRound = true; open.size > 0; isFirstRound = false) {
    for (const goal of open) {
      if (total.work >= control.workLimit) return total;
      const lemmas = proved.filter((each) => each < goal);
      const omitted = isFirstRound ? Math.max(0, lemmas.length - LEMMAS_IN_FIRST_TURN) : 0;
      const search = searches.get(goal) ?? start(goal, lemmas.slice(omitted), onProgress);
      const { run } = search;
      if (omitted === 0) searches.set(goal, search);
      const stopAt = control.workLimit - addStatistics(total, run.statistics, -1).work;
      const answer = run.advance({ pauseAt: run.statistics.work + WORK_PER_TURN, stopAt });
      addStatistics(total, answer ? search.settle(answer, stopAt) : run.statistics);
      if (answer === undefined) continue;

      open.delete(goal);
      searches.delete(goal);
      if (answer.status !== 'Theorem') continue;
      proved.push(goal);
      for (const later of searches.keys()) if (later > goal) searches.delete(later);
    }
  }
  return total;
}
