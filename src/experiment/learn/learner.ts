/**
 * Trains a network in rounds. Each round searches for proofs, with the network of the round before, and trains anew on
 * the proofs of all rounds. A network thus meets the useless clauses that its predecessor favoured.
 */
import type { Examples } from '../../saturation/learned/examples';
import type { Network } from '../../saturation/learned/network';
import { formatStrategy, parseStrategy } from '../../settings/spec';
import type { Strategy } from '../../settings/table';
import { Random } from '../../term/random';
import { groupBy } from '../lists';
import { isRefuted, isSaturated } from '../status';
import { familyOf } from '../tune/cover';
import type { TrialEvaluator } from '../tune/evaluator';
import { methodIn, type TuningState, workOf } from '../tune/state';
import type { Trial } from '../tune/trials';
import { decodeExamples } from './encoding';
import { type Effort, train, type WeightedExamples } from './training';

/** The limit of a search, as a share of the schedule's budget. */
const LIMIT = 1 / 40;
/** A strategy that is known to solve a problem gets this multiple of that work, if it is within the longest limit. */
const KNOWN_SLACK = 1.5;
const LONGEST_LIMIT = 1 / 8;
/** A problem that the default strategy proves within this share of the limit is searched in the first round only. */
const EASY = 1 / 20;
const QUICKEST_SOLVERS = 4;
/** A search whose useless clauses cost less teaches little. */
const LEAST_USELESS = 40;

/** The learned queue gets about half the picks, or all but those by age. */
const BESIDE_OTHERS: Partial<Strategy> = { 'learned-picks': 25 };
const ALONE: Partial<Strategy> = {
  'age-picks': 1,
  'size-picks': 0,
  'goal-picks': 0,
  'support-picks': 0,
  'distance-picks': 0,
  'sine-age-picks': 0,
  'learned-picks': 100,
};

/** The network of an earlier round only has to find examples for the next. */
const INTERIM: Effort = { units: 24, passes: 4 };
const FINAL: Effort = { units: 64, passes: 8 };

interface Proof {
  readonly problem: number;
  /** The number of the trial among those on its problem. */
  readonly trial: number;
  readonly examples: Examples;
}

export interface RoundResult {
  /** Absent as long as no search has given a proof to learn from. */
  readonly network: Network | undefined;
  readonly searches: number;
  readonly refutations: number;
  /** Of all rounds so far, those that it has learned from. */
  readonly proofs: number;
}

export class Learner {
  activity = '';
  private readonly proofs: Proof[] = [];
  private readonly easy = new Set<number>();
  private readonly trialsOn = new Map<number, number>();
  private readonly random = new Random(0);
  private readonly limit: number;
  private network: Network | undefined;

  /** The pool of the `state` tells which strategies are worth running on a problem. It may be empty. */
  constructor(
    private readonly state: TuningState,
    private readonly evaluator: TrialEvaluator,
    private readonly suggestions: readonly string[],
    private readonly budget: number,
  ) {
    this.limit = Math.ceil(LIMIT * budget);
  }

  async round(isLast: boolean, signal: AbortSignal): Promise<RoundResult> {
    const { state, evaluator, network, trialsOn } = this;
    const requests = [...evaluator.available.keys()]
      .filter((problem) => !this.easy.has(problem) && !isSaturated(state.problems[problem].status ?? ''))
      .map((problem) => {
        const trials = network ? this.guidedTrials(problem) : this.firstTrials(problem);
        return { problem, trials, network, records: true };
      });
    let [searches, refutations] = [0, 0];
    this.activity = 'searching';
    await evaluator.run(requests, signal, ({ problem }, { results }) => {
      for (const { spec, status, work, examples } of results) {
        const trial = trialsOn.get(problem) ?? 0;
        trialsOn.set(problem, trial + 1);
        searches++;
        if (!isRefuted(status)) continue;
        refutations++;
        if (spec === 'default' && work < EASY * this.limit) this.easy.add(problem);
        const decoded = examples && decodeExamples(examples);
        if (decoded && isInstructive(decoded)) this.proofs.push({ problem, trial, examples: decoded });
      }
    });
    this.activity = 'training';
    if (this.proofs.length > 0) this.network = await train(this.weightedProofs(), signal, isLast ? FINAL : INTERIM);
    return { network: this.network, searches, refutations, proofs: this.proofs.length };
  }

  private firstTrials(problem: number): Trial[] {
    const known = this.random
      .shuffled(this.solversOf(problem).slice(0, 2 * QUICKEST_SOLVERS))
      .filter(
        ({ spec, limit }) => spec !== 'default' && limit <= LONGEST_LIMIT * this.budget && limit > EASY * this.limit,
      )
      .slice(0, 2)
      .map(({ spec, limit }) => ({ spec, limit: Math.ceil(KNOWN_SLACK * limit) }));
    return [...['default', ...this.suggestions].map((spec) => ({ spec, limit: this.limit })), ...known];
  }

  private guidedTrials(problem: number): Trial[] {
    const { random, limit } = this;
    const solvers = this.solversOf(problem).map(({ spec }) => spec);
    const general = ['default', ...this.suggestions];
    const quick = random.pick([...solvers.slice(0, QUICKEST_SOLVERS), ...general]);
    const any = random.pick([...solvers, ...general]);
    const changed = (spec: string, change: Partial<Strategy>): Trial => ({
      spec: formatStrategy({ ...parseStrategy(spec), ...change }),
      limit,
    });
    return [changed(quick, BESIDE_OTHERS), changed(any, ALONE)];
  }

  /** The saturating strategies of the pool that solve the problem, or once did, with their work. The quickest is first. */
  private solversOf(problem: number): Trial[] {
    return this.state.pool
      .filter(({ spec, results }) => results[problem] > 0 && methodIn(spec) === 'saturation')
      .map(({ spec, results }) => ({ spec, limit: workOf(results[problem]) }))
      .sort((a, b) => a.limit - b.limit);
  }

  /**
   * A long search counts for more, and the proofs of a problem share their weight in part, as do the problems of a family.
   * Results come in any order, so they are sorted to give the same network each time.
   */
  private weightedProofs(): WeightedExamples[] {
    const proofs = this.proofs.toSorted((a, b) => a.problem - b.problem || a.trial - b.trial);
    const family = (problem: number): string => familyOf(this.state.problems[problem].name);
    const byProblem = groupBy(proofs, ({ problem }) => problem);
    const byFamily = groupBy([...byProblem.keys()], family);
    return proofs.map(({ problem, examples }) => {
      const sharers = (byProblem.get(problem)?.length ?? 1) * (byFamily.get(family(problem))?.length ?? 1);
      return { ...examples, weight: Math.log((5 * uselessIn(examples)) / LEAST_USELESS) / Math.sqrt(sharers) };
    });
  }
}

function uselessIn({ costs }: Examples): number {
  return costs.reduce((sum, cost) => sum + cost, 0);
}

function isInstructive(examples: Examples): boolean {
  return uselessIn(examples) >= LEAST_USELESS && examples.costs.includes(0);
}
