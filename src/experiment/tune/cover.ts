/**
 * Building a schedule by greedy weighted cover. Against overfitting it has the means of Bártek, Chvalovský and Suda
 * ("Regularization in Spider-style strategy discovery and schedule construction"): slack, a preference for slices that
 * solve several problems, and a diminishing reward for solving a problem again.
 */
import { CLASSES, type ProblemClass } from '../../strategy/schedule/classes';
import type { Schedules } from '../../strategy/schedule/file';
import { KINDS, type ProblemKind } from '../../strategy/schedule/kinds';
import { groupBy } from '../lists';
import { type Candidate, methodIn, type TunedProblem, workOf } from './state';

export interface Regularisation {
  /** A slice gets this multiple of the work that the training problems need. */
  readonly slack: number;
  /** The power to which a slice's reward is raised. */
  readonly exponent: number;
  /** A problem's reward is multiplied by this each time that it is solved. */
  readonly discount: number;
  /** A problem's reward is divided by the size of its family to this power. */
  readonly familyExponent: number;
  /** The time that a method loses before V8 has compiled it, as work. */
  readonly warmUp: number;
}

export const REGULARISATION: Regularisation = {
  slack: 1.2,
  exponent: 1.2,
  discount: 0.1,
  familyExponent: 0.5,
  warmUp: 250_000,
};

/** The work for which a schedule is built, unless the user says otherwise. It takes 10 to 20 seconds. */
export const SCHEDULE_WORK = 6_000_000;

/** What starting or resuming a search is taken to cost. */
const SWITCH_WORK = 2000;
/** After this much work, a method has lost half of its `warmUp`. */
const HALF_WARM_WORK = 50_000;

/**
 * The work that other methods get before instantiation starts. Their proofs are easier to read, and from unit equations
 * only theirs become chains of equalities. Besides, only a saturation that comes first has a lead-in for a large input.
 */
const HEAD_START: Readonly<Record<ProblemKind, number>> = {
  units: 500_000,
  large: 5000,
  predicates: 5000,
  equality: 5000,
  arithmetic: 0,
};

/** A class needs so many problems to get slices of its own. The other problems of its kind count for this share. */
const LEAST_CLASS_SIZE = 20;
const OTHER_CLASS_SHARE = 0.1;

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
  /** Is shared by all strategies of its method, and has their work so far. */
  readonly method: { work: number };
  /** The problems that it solves if it runs for longer, cheapest first. */
  readonly ahead: { readonly problem: number; readonly work: number }[];
  work: number;
}

/** Builds the slices for the problems at the indexes `training`, which are all of one kind, within a budget of work. */
export function cover(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  training: readonly number[],
  budget: number,
  regularisation = REGULARISATION,
  shareOf: (problem: number) => number = () => 1,
): CoverSlice[] {
  const { slack, discount, familyExponent } = regularisation;
  const rewards = new Float64Array(problems.length);
  for (const family of groupBy(training, (problem) => familyOf(problems[problem].name)).values())
    for (const problem of family) rewards[problem] = shareOf(problem) * family.length ** -familyExponent;
  const methods = new Map(pool.map(({ spec }) => [methodIn(spec), { work: 0 }]));
  const strategies = pool.map((candidate): ScheduledStrategy => {
    const method = methods.get(methodIn(candidate.spec)) as ScheduledStrategy['method'];
    const ahead = training.map((problem) => ({
      problem,
      work: Math.round(slack * workOf(candidate.results[problem])),
    }));
    return {
      candidate,
      method,
      ahead: ahead.filter(({ work }) => work < Infinity).sort((a, b) => a.work - b.work),
      work: 0,
    };
  });

  const early = strategies.filter(({ candidate }) => methodIn(candidate.spec) !== 'instantiation');
  const headStart = HEAD_START[problems[training[0]]?.kind as ProblemKind];

  const slices: CoverSlice[] = [];
  for (let left = budget; ;) {
    const bestEarly = budget - left < headStart ? bestExtension(early, rewards, regularisation, left) : undefined;
    const best = bestEarly ?? bestExtension(strategies, rewards, regularisation, left);
    if (!best) return slices;
    const { strategy, work } = best;
    const solved = strategy.ahead.splice(0, strategy.ahead.findLastIndex((each) => each.work <= work) + 1);
    for (const { problem } of solved) rewards[problem] *= discount;
    left -= work - strategy.work;
    strategy.method.work += work - strategy.work;
    strategy.work = work;
    // Two slices of one strategy in a row become one.
    if (slices.at(-1)?.candidate === strategy.candidate) slices.pop();
    slices.push({ candidate: strategy.candidate, work });
  }
}

/** Which strategy to run for longer, and up to what work, to earn the most reward for the added time. */
function bestExtension(
  strategies: readonly ScheduledStrategy[],
  rewards: Float64Array,
  { exponent, warmUp }: Regularisation,
  workLeft: number,
): { strategy: ScheduledStrategy; work: number } | undefined {
  const coldTime = (work: number): number => work + (warmUp * work) / (work + HALF_WARM_WORK);
  let best: { strategy: ScheduledStrategy; work: number; score: number } | undefined;
  for (const strategy of strategies) {
    let reward = 0;
    for (const { problem, work } of strategy.ahead) {
      if (work - strategy.work > workLeft) break;
      reward += rewards[problem];
      const time = coldTime(strategy.method.work + work - strategy.work) - coldTime(strategy.method.work);
      const score = reward ** exponent / (time + SWITCH_WORK);
      if (score > (best?.score ?? 0)) best = { strategy, work, score };
    }
  }
  return best;
}

export function indexesOf(problems: readonly TunedProblem[], kind: TunedProblem['kind']): number[] {
  return [...problems.keys()].filter((index) => problems[index].kind === kind);
}

/** The slices for a kind and for its classes that have enough of the problems at `training`, which are all of that kind. */
export function coverByClass(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  kind: ProblemKind,
  training: readonly number[],
  budget: number,
  regularisation = REGULARISATION,
): Map<ProblemClass, CoverSlice[]> {
  const members = groupBy(training, (problem) => problems[problem].class ?? kind);
  const names = CLASSES.filter((name) => name === kind || (members.get(name)?.length ?? 0) >= LEAST_CLASS_SIZE);
  const scheduledAs = (problem: number): ProblemClass => names.find((name) => name === problems[problem].class) ?? kind;
  return new Map(
    names.map((name) => {
      const shareOf = (problem: number): number => (scheduledAs(problem) === name ? 1 : OTHER_CLASS_SHARE);
      return [name, cover(pool, problems, training, budget, regularisation, shareOf)];
    }),
  );
}

/** Whether the slices that the problem would get solve it. */
export function solvesByClass(
  covers: ReadonlyMap<ProblemClass, CoverSlice[]>,
  problems: readonly TunedProblem[],
  problem: number,
): boolean {
  const { kind, class: name = kind } = problems[problem];
  const slices = covers.get(name as ProblemClass) ?? covers.get(kind as ProblemKind) ?? [];
  return slices.some(({ candidate, work }) => workOf(candidate.results[problem]) <= work);
}

/** The strategies in the schedule for all problems of a kind, and the indexes of the problems that it solves. */
export function coverage(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  kind: ProblemKind,
  budget: number,
): { specs: Set<string>; solved: number[] } {
  const indexes = indexesOf(problems, kind);
  const covers = coverByClass(pool, problems, kind, indexes, budget);
  return {
    specs: new Set([...covers.values()].flat().map(({ candidate }) => candidate.spec)),
    solved: indexes.filter((index) => solvesByClass(covers, problems, index)),
  };
}

export function buildSchedules(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  budget: number,
): Schedules {
  const schedules: Schedules = {};
  for (const kind of KINDS) {
    for (const [name, slices] of coverByClass(pool, problems, kind, indexesOf(problems, kind), budget))
      if (slices.length > 0) schedules[name] = slices.map(({ candidate, work }) => ({ spec: candidate.spec, work }));
  }
  return schedules;
}
