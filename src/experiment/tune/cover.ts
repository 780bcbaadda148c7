/**
 * Building a schedule by greedy weighted cover. Against overfitting it has the means of Bártek, Chvalovský and Suda
 * ("Regularization in Spider-style strategy discovery and schedule construction"): slack, a preference for slices that
 * solve several problems, and a diminishing reward for solving a problem again.
 */
import type { Schedules } from '../../strategy/schedule/file';
import { KINDS } from '../../strategy/schedule/kinds';
import { groupBy } from '../lists';
import { type Candidate, type TunedProblem, workOf } from './state';

export interface Regularisation {
  /** A slice gets this multiple of the work that the training problems need. */
  readonly slack: number;
  /** The power to which a slice's reward is raised. */
  readonly exponent: number;
  /** A problem's reward is multiplied by this each time that it is solved. */
  readonly discount: number;
  /** A problem's reward is divided by the size of its family to this power. */
  readonly familyExponent: number;
}

export const REGULARISATION: Regularisation = { slack: 1.2, exponent: 1.5, discount: 0.1, familyExponent: 0.5 };

/** The work for which a schedule is built, unless the user says otherwise. It takes 10 to 20 seconds. */
export const SCHEDULE_WORK = 6_000_000;

/** What starting or resuming a search is taken to cost. */
const SWITCH_WORK = 2000;

export interface CoverSlice {
  readonly candidate: Candidate;
  readonly work: number;
}

/** Versions and sizes of one TPTP problem, such as GRP001-1 and GRP001+2.004, are a family. */
export function familyOf(name: string): string {
  return name.split(/[-+_^=.]/)[0];
}

/** A strategy, and how far the schedule runs it so far. A later slice of the same strategy resumes its search. */
interface ScheduledStrategy {
  readonly candidate: Candidate;
  /** The problems that it solves if it runs for longer, cheapest first. */
  readonly ahead: { readonly problem: number; readonly work: number }[];
  work: number;
}

/** Builds the slices for the problems at the indexes `training`, within a budget of work. */
export function cover(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  training: readonly number[],
  budget: number,
  { slack, exponent, discount, familyExponent } = REGULARISATION,
): CoverSlice[] {
  const rewards = new Float64Array(problems.length);
  for (const family of groupBy(training, (problem) => familyOf(problems[problem].name)).values())
    for (const problem of family) rewards[problem] = family.length ** -familyExponent;
  const strategies = pool.map((candidate): ScheduledStrategy => {
    const ahead = training.map((problem) => ({
      problem,
      work: Math.round(slack * workOf(candidate.results[problem])),
    }));
    return { candidate, ahead: ahead.filter(({ work }) => work < Infinity).sort((a, b) => a.work - b.work), work: 0 };
  });

  const slices: CoverSlice[] = [];
  for (let left = budget; ;) {
    const best = bestExtension(strategies, rewards, exponent, left);
    if (!best) return slices;
    const { strategy, work } = best;
    const solved = strategy.ahead.splice(0, strategy.ahead.findLastIndex((each) => each.work <= work) + 1);
    for (const { problem } of solved) rewards[problem] *= discount;
    left -= work - strategy.work;
    strategy.work = work;
    // Two slices of one strategy in a row become one.
    if (slices.at(-1)?.candidate === strategy.candidate) slices.pop();
    slices.push({ candidate: strategy.candidate, work });
  }
}

/** Which strategy to run for longer, and up to what work, to earn the most reward for the added work. */
function bestExtension(
  strategies: readonly ScheduledStrategy[],
  rewards: Float64Array,
  exponent: number,
  workLeft: number,
): { strategy: ScheduledStrategy; work: number } | undefined {
  let best: { strategy: ScheduledStrategy; work: number; score: number } | undefined;
  for (const strategy of strategies) {
    let reward = 0;
    for (const { problem, work } of strategy.ahead) {
      if (work - strategy.work > workLeft) break;
      reward += rewards[problem];
      const score = reward ** exponent / (work - strategy.work + SWITCH_WORK);
      if (score > (best?.score ?? 0)) best = { strategy, work, score };
    }
  }
  return best;
}

export function solves(slices: readonly CoverSlice[], problem: number): boolean {
  return slices.some(({ candidate, work }) => workOf(candidate.results[problem]) <= work);
}

export function indexesOf(problems: readonly TunedProblem[], kind: TunedProblem['kind']): number[] {
  return [...problems.keys()].filter((index) => problems[index].kind === kind);
}

export function buildSchedules(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  budget: number,
): Schedules {
  const schedules: Schedules = {};
  for (const kind of KINDS) {
    const slices = cover(pool, problems, indexesOf(problems, kind), budget);
    if (slices.length > 0) schedules[kind] = slices.map(({ candidate, work }) => ({ spec: candidate.spec, work }));
  }
  return schedules;
}
