/**
 * Strategy discovery in the manner of Spider (Voronkov). A round samples strategies and tries them on open problems,
 * improves the winners, and evaluates them on all problems.
 */
import { formatStrategy, parseStrategy } from '../../settings/spec';
import { KINDS } from '../../strategy/schedule/kinds';
import { Random } from '../../term/random';
import { type Build, changedParts } from '../builds/build';
import { isAnswer } from '../status';
import { cover, indexesOf } from './cover';
import type { TrialEvaluator, TrialRequest } from './evaluator';
import { deepen } from './limits';
import { Probes, SHORTEST_PROBE, type Win } from './probes';
import { BASE_SPEC } from './sample';
import { addToPool, type Candidate, currentPool, encodeResult, resetResults, type TuningState, workOf } from './state';

/** As shares of the schedule's budget, the first limits of the strategies that are not sampled. */
const FIRST_LIMIT = 1 / 50;
const FIRST_LIMIT_FOR_MODELS = 1 / 10;

/** A winner's limit is this multiple of its work on its own kind of problem, and a share of that on other kinds. */
const OWN_KIND_FACTOR = 2;
const OTHER_KIND_SHARE = 1 / 8;
/** This many stale strategies are evaluated again in a round. */
const RETRIES_PER_ROUND = 12;
const REPEAT_SAMPLES = 24;

export class Tuner {
  /** What the tuner is doing, for the status line. */
  activity = '';

  /** `onChange` is called whenever new results have entered the state. */
  constructor(
    private readonly state: TuningState,
    private readonly evaluator: TrialEvaluator,
    private readonly budget: number,
    private readonly onChange: () => void,
    private readonly signal: AbortSignal,
  ) {}

  private get pool(): Candidate[] {
    return currentPool(this.state);
  }

  /**
   * Marks all strategies as stale if the search has changed, and returns whether it has. If the state names no build,
   * or if the builds `mayDiffer`, that is decided only by repeating a sample of its results.
   */
  async noticeSearchChange(build: Build, mayDiffer: boolean): Promise<boolean> {
    const isOtherBuild = !mayDiffer && changedParts(this.state.build, build).length > 0;
    const hasChanged = isOtherBuild || (await this.failsToRepeat());
    if (hasChanged) for (const candidate of this.state.pool) candidate.isStale = true;
    this.state.build = build;
    return hasChanged;
  }

  /** Repeats a sample of the known solutions, and returns whether any takes a different amount of work now. */
  private async failsToRepeat(): Promise<boolean> {
    this.activity = 'checking the state';
    const random = new Random(this.state.rounds);
    const samples = new Map<TrialRequest, number>();
    for (const { spec, results } of this.pool.slice(-REPEAT_SAMPLES)) {
      const solved = [...this.evaluator.available.keys()].filter((problem) => results[problem] > 0);
      if (solved.length === 0) continue;
      // A random pick that leans towards the harder problems, on which a change in the search is likelier to show.
      const problem = solved.reduce(
        (best, next) => (random.chance(10) && results[next] > results[best] ? next : best),
        solved[0],
      );
      samples.set({ problem, trials: [{ spec, limit: workOf(results[problem] + 1) }] }, results[problem]);
    }
    let hasChanged = false;
    await this.evaluator.run([...samples.keys()], this.signal, (sample, { results }) => {
      hasChanged ||= results.some((result) => encodeResult(result) !== samples.get(sample));
    });
    return hasChanged;
  }

  /** Every pool has each method with its defaults, and the base strategy. */
  start(suggestions: readonly string[]): void {
    for (const strategy of ['default', BASE_SPEC, 'method=models', 'method=instantiation', ...suggestions].map(
      parseStrategy,
    )) {
      const share = strategy.method === 'models' ? FIRST_LIMIT_FOR_MODELS : FIRST_LIMIT;
      addToPool(this.state, formatStrategy(strategy), null, () => Math.ceil(this.budget * share));
    }
  }

  /** Returns `false` if no problem is open. */
  async round(): Promise<boolean> {
    await this.evaluate();
    const random = new Random(this.state.rounds++);
    if (this.retryStale()) return true;
    const probes = new Probes(this.state, this.evaluator.available, this.budget);
    if (!probes.hasOpenProblems) return false;
    const sampled = KINDS.flatMap((kind) => probes.draw(kind, random));
    const wins = await this.winsOf('sampling', sampled);
    const improvements = probes.winnersAmong(wins).map(({ problem, result }) => ({
      problem,
      trials: [{ spec: result.spec, limit: result.work }],
      seed: random.below(2 ** 30),
    }));
    for (const { problem, result } of await this.winsOf('improving', improvements)) {
      const { name, kind: ownKind } = this.state.problems[problem];
      const limit = Math.max(OWN_KIND_FACTOR * result.work, this.budget * SHORTEST_PROBE);
      addToPool(this.state, result.spec, name, (kind) =>
        Math.ceil(kind === ownKind ? limit : limit * OTHER_KIND_SHARE),
      );
    }
    for (const kind of KINDS) deepen(this.pool, this.state.problems, kind, this.budget, this.state.rounds);
    await this.evaluate();
    return true;
  }

  /** Queues some stale strategies for evaluation, in the order that their old results would schedule them, if any. */
  private retryStale(): boolean {
    const { pool, problems } = this.state;
    const scheduled = KINDS.map((kind) => cover(pool, problems, indexesOf(problems, kind), this.budget));
    const byRank = scheduled.flatMap((slices) => [...slices.entries()]).sort(([a], [b]) => a - b);
    const stale = [...new Set(byRank.map(([, { candidate }]) => candidate))].filter(({ isStale }) => isStale);
    stale.slice(0, RETRIES_PER_ROUND).forEach(resetResults);
    return stale.length > 0;
  }

  private evaluate(): Promise<void> {
    this.activity = 'evaluating';
    return this.evaluator.evaluatePool(this.onChange, this.signal);
  }

  /** Runs the trials and returns those that solve their problems. Of an improvement only the last trial counts. */
  private async winsOf(activity: string, requests: readonly TrialRequest[]): Promise<Win[]> {
    this.activity = activity;
    const wins: Win[] = [];
    await this.evaluator.run(requests, this.signal, ({ problem, seed }, { results }) => {
      for (const result of seed === undefined ? results : results.slice(-1))
        if (isAnswer(result.status)) wins.push({ problem, result });
    });
    return wins;
  }
}
