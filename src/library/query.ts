/** A goal against a loaded theory. */
import { addStatistics, emptyStatistics, type Statistics } from '../saturation/statistics';
import { hasUserOrder } from '../settings/overrides';
import type { Answer, RunControl } from '../strategy/answer';
import { saturationIn } from '../strategy/method';
import { solve } from '../strategy/solve';
import type { SearchOptions } from './search';
import type { Query } from './theory';

/** The work for the first selection of axioms, and the factor by which it grows with each further one. */
const FIRST_WORK = 2000;
const GROWTH = 5;

export interface QuickResult {
  readonly statistics: Statistics;
  readonly found?: { readonly answer: Answer; readonly remarks: readonly string[] };
}

/** Seeks a proof from the axioms nearest to the goal, unless the options ask for more than any one proof. */
export function proveQuickly(query: Query, options: SearchOptions, control: RunControl): QuickResult {
  const { method, eachGoal, answers } = options;
  const own = method.settings ?? {};
  const statistics = emptyStatistics();
  if (eachGoal || answers !== undefined || hasUserOrder(own) || (own.method ?? 'saturation') !== 'saturation')
    return { statistics };
  let work = FIRST_WORK;
  for (const { task, remarks } of query.narrow()) {
    const workLimit = Math.min(work, control.workLimit - statistics.work);
    const answer = solve(task, saturationIn(method), { ...control, workLimit, onProgress: undefined });
    addStatistics(statistics, answer.statistics);
    control.onProgress?.(statistics);
    if (answer.evidence?.kind === 'proof') return { statistics, found: { answer: { ...answer, statistics }, remarks } };
    work *= GROWTH;
  }
  return { statistics };
}
