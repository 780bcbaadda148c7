/** Trying sampled strategies briefly on the problems that the pool solves slowly or not at all. */
import { formatStrategy, parseStrategy } from '../../strategy/options';
import { type Kind, KINDS } from '../../strategy/schedule/kinds';
import type { Random } from '../../term/random';
import { cover, indexesOf } from './cover';
import type { Experiment, Laboratory } from './laboratory';
import { sampleStrategy } from './sample';
import { currentPool, type State, workOf } from './state';
import type { TrialResult } from './trials';

/** These are shares of the schedule's budget. */
export const SHORTEST_PROBE = 1 / 200;
const PROBE_LIMITS = [1, 1, 1, 2, 4].map((factor) => factor * SHORTEST_PROBE);

/** A problem is open to a probe if the pool takes so many times the probe's limit on it. */
const OPEN_FACTOR = 10;
/** A round tries each sampled strategy on so many problems, and each open problem about once. */
const PROBES_PER_STRATEGY = 15;
/** Evaluating several at once saves reading the problems. */
const WINNERS_PER_KIND = 3;

export interface Win {
  readonly problem: number;
  readonly result: TrialResult;
}

export class Probes {
  constructor(
    private readonly state: State,
    private readonly available: Laboratory['available'],
    private readonly budget: number,
  ) {}

  get hasOpenProblems(): boolean {
    return KINDS.some((kind) => this.openAt(kind, SHORTEST_PROBE * this.budget).length > 0);
  }

  draw(kind: Kind, random: Random): Experiment[] {
    const { state, budget } = this;
    const scheduled = cover(currentPool(state), state.problems, indexesOf(state.problems, kind), budget);
    const useful = scheduled.map(({ candidate }) => parseStrategy(candidate.spec));
    const length = Math.ceil(this.openAt(kind, SHORTEST_PROBE * budget).length / PROBES_PER_STRATEGY);
    // What few provers solve is drawn less often.
    const lotFor = (problem: number): number =>
      random.below(1e6) / (1.05 - (this.available.get(problem)?.rating ?? 0.5));
    return Array.from({ length }).flatMap(() => {
      const trial = {
        spec: formatStrategy(sampleStrategy(random, useful)),
        limit: Math.ceil(budget * random.pick(PROBE_LIMITS)),
      };
      const lots = this.openAt(kind, trial.limit).map((problem) => ({ problem, lot: lotFor(problem) }));
      return lots
        .sort((a, b) => a.lot - b.lot)
        .slice(0, PROBES_PER_STRATEGY)
        .map(({ problem }) => ({ problem, trials: [trial] }));
    });
  }

  /** For each kind, the hardest win of each of the strategies that have the most. */
  winnersAmong(wins: readonly Win[]): Win[] {
    const countOf = ({ result }: Win): number => wins.filter((other) => other.result.spec === result.spec).length;
    const winners: Win[] = [];
    for (const win of wins.toSorted((a, b) => countOf(b) - countOf(a) || b.result.work - a.result.work)) {
      if (winners.every(({ problem, result }) => problem !== win.problem && result.spec !== win.result.spec))
        winners.push(win);
    }
    return KINDS.flatMap((kind) =>
      winners.filter(({ problem }) => this.state.problems[problem].kind === kind).slice(0, WINNERS_PER_KIND),
    );
  }

  private openAt(kind: Kind, limit: number): number[] {
    const pool = currentPool(this.state);
    const isOpen = (problem: number): boolean =>
      pool.every(({ results }) => workOf(results[problem]) > OPEN_FACTOR * limit);
    return indexesOf(this.state.problems, kind).filter((problem) => this.available.has(problem) && isOpen(problem));
  }
}
