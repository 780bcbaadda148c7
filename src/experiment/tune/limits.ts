/** How far each strategy of the pool is tried. Most of the tuning time goes into trials that fail. */
import { isComplete } from '../../settings/dependencies';
import { parseStrategy } from '../../settings/spec';
import type { ProblemKind } from '../../strategy/schedule/kinds';
import { isRefuted, isSaturated } from '../status';
import { indexesOf } from './cover';
import { type Candidate, GRAIN, methodIn, type TunedProblem, workOf } from './state';
import type { Trial } from './trials';

/** Once this many strategies solve a problem, no other gets more than `SETTLED_FACTOR` times their work on it. */
const SOLVERS_TO_SETTLE = 3;
const SETTLED_FACTOR = 8;

/** A trial with a higher limit starts from scratch, so raising limits in small steps would repeat much work. */
const DEEPENING_FACTOR = 3;
const LEAST_LAST_FACTOR = 2;
/** Shares of the schedule's budget: the sum of the limits that a round raises for one kind, and the highest limit. */
const DEEPENING_PER_ROUND = 1 / 15;
const DEEPEST = 1 / 2;

/** If saturation shows a problem satisfiable it mostly does so quickly, so there it gets this share of its limit. */
const SATISFIABLE_SHARE = 1 / 4;

/**
 * An incomplete strategy cannot show a problem satisfiable, and the search for a model can show nothing else. With
 * numbers, only instantiation finds models.
 */
export function canDecide(spec: string, { status, kind }: TunedProblem): boolean {
  if (kind === 'arithmetic')
    return !seeksModel(spec) && (!isSaturated(status ?? '') || methodIn(spec) === 'instantiation');
  if (seeksModel(spec)) return !isRefuted(status ?? '');
  return !isSaturated(status ?? '') || isComplete(parseStrategy(spec));
}

function seeksModel(spec: string): boolean {
  return methodIn(spec) === 'models';
}

/** The trials that the pool still lacks on the problem at `index`. */
export function missingTrials(pool: readonly Candidate[], problem: TunedProblem, index: number): Trial[] {
  const { kind } = problem;
  if (kind === 'unreadable') return [];
  const works = pool.map(({ results }) => workOf(results[index])).filter(Number.isFinite);
  const enough = SETTLED_FACTOR * (works.sort((a, b) => a - b).at(SOLVERS_TO_SETTLE - 1) ?? Infinity);
  return pool.flatMap(({ spec, limits, results }) => {
    const share = isSaturated(problem.status ?? '') && !seeksModel(spec) ? SATISFIABLE_SHARE : 1;
    const own = kind === undefined ? Math.min(...Object.values(limits).filter(Boolean)) : limits[kind];
    const limit = Math.min(enough, Math.ceil(share * own));
    return results[index] <= 0 && -results[index] * GRAIN < limit && canDecide(spec, problem) ? [{ spec, limit }] : [];
  });
}

/**
 * Raises the limits of the most promising strategies. A strategy is promising if, near its limit, it was still solving
 * problems that few others solve. A limit that costs the allowance of n rounds can be raised only in every nth round.
 */
export function deepen(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  kind: ProblemKind,
  budget: number,
  round: number,
): void {
  const allowance = DEEPENING_PER_ROUND * budget;
  const indexes = indexesOf(problems, kind);
  const raised = (limit: number): number => Math.min(DEEPENING_FACTOR * limit, Math.ceil(DEEPEST * budget));
  const scoreOf = ({ limits, results, witness }: Candidate): number => {
    const next = raised(limits[kind]);
    if (next < LEAST_LAST_FACTOR * limits[kind] || round % Math.ceil(next / allowance) !== 0) return 0;
    const isLate = (index: number): boolean =>
      results[index] > 0 && workOf(results[index]) > limits[kind] / 4 && problems[index].name !== witness;
    const solvers = (index: number): number => pool.filter((other) => workOf(other.results[index]) <= next).length;
    const rarity = indexes.filter(isLate).reduce((sum, index) => sum + solvers(index) ** -2, 0);
    return rarity / Math.sqrt(next);
  };
  const promising = pool
    .map((candidate) => ({ candidate, score: scoreOf(candidate) }))
    .filter(({ score }) => score > 0);
  let left = allowance;
  for (const { candidate } of promising.sort((a, b) => b.score - a.score)) {
    candidate.limits[kind] = raised(candidate.limits[kind]);
    left -= candidate.limits[kind];
    if (left <= 0) return;
  }
}
