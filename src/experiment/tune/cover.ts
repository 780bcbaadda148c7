/**
 * Building a schedule by greedy weighted cover. Against overfitting it has the means of Bártek, Chvalovský and Suda
 * ("Regularization in Spider-style strategy discovery and schedule construction"): slack, a preference for slices that
 * solve several problems, and a diminishing reward for solving a problem again.
 */
import type { Schedules } from '../../strategy/schedule/file';
import { KINDS } from '../../strategy/schedule/kinds';
import { type Candidate, type TunedProblem, workOf } from './state';

export interface Regularisation {
  /** A slice is so many times as long as the training problems need. */
  readonly slack: number;
  /** The power to which a slice's reward is raised. */
  readonly exponent: number;
  /** What is left of a problem's reward each time it is solved. */
  readonly discount: number;
  /** The power of a family's size by which the reward for each of its members is divided. */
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

/** A strategy's solutions in order of their work, of which the first `taken` are in the schedule. */
interface Ladder {
  readonly candidate: Candidate;
  readonly rungs: readonly { readonly problem: number; readonly work: number }[];
  taken: number;
  work: number;
}

/** The slices for the problems at the indexes `training`, within a budget of work. */
export function cover(
  pool: readonly Candidate[],
  problems: readonly TunedProblem[],
  training: readonly number[],
  budget: number,
  { slack, exponent, discount, familyExponent } = REGULARISATION,
): CoverSlice[] {
  const familySizes = new Map<string, number>();
  const families = training.map((problem) => familyOf(problems[problem].name));
  for (const family of families) familySizes.set(family, (familySizes.get(family) ?? 0) + 1);
  const rewards = new Float64Array(problems.length);
  training.forEach((problem, i) => (rewards[problem] = (familySizes.get(families[i]) as number) ** -familyExponent));
  const ladders = pool.map((candidate): Ladder => {
    const rungs = training.map((problem) => ({
      problem,
      work: Math.round(slack * workOf(candidate.results[problem])),
    }));
    return {
      candidate,
      rungs: rungs.filter(({ work }) => work < Infinity).sort((a, b) => a.work - b.work),
      taken: 0,
      work: 0,
    };
  });

  const slices: CoverSlice[] = [];
  for (let left = budget; ;) {
    let best: { ladder: Ladder; work: number; score: number } | undefined;
    for (const ladder of ladders) {
      for (
        let i = ladder.taken, reward = 0;
        i < ladder.rungs.length && ladder.rungs[i].work - ladder.work <= left;
        i++
      ) {
        const { problem, work } = ladder.rungs[i];
        reward += rewards[problem];
        const score = reward ** exponent / (work - ladder.work + SWITCH_WORK);
        if (score > (best?.score ?? 0)) best = { ladder, work, score };
      }
    }
    if (best === undefined) return slices;
    const { ladder, work } = best;
    for (; ladder.rungs[ladder.taken]?.work <= work; ladder.taken++)
      rewards[ladder.rungs[ladder.taken].problem] *= discount;
    left -= work - ladder.work;
    ladder.work = work;
    if (slices.at(-1)?.candidate === ladder.candidate) slices.pop();
    slices.push({ candidate: ladder.candidate, work });
  }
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
