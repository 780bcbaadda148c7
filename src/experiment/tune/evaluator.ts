/** Running trials on the problems of a state, and checking their answers. */
import { formatStrategy, parseStrategy } from '../../settings/spec';
import { kindOfClass } from '../../strategy/schedule/classes';
import type { InputFormat } from '../../tptp/formats';
import { ExperimentError } from '../error';
import { roundRobin } from '../lists';
import { readHeader } from '../problems/header';
import { problemName } from '../problems/name';
import type { ResultListener, Runner, Task } from '../runner/task';
import { contradicts, isAnswer } from '../status';
import { missingTrials } from './limits';
import { type Candidate, currentPool, encodeResult, type TuningState } from './state';
import type { JobResult, Trial, TrialJob } from './trials';

/** A task should be long enough to be worth starting a process for, and short enough that losing it costs little. */
const WORK_PER_TASK = 30_000_000;
const LEAST_WORK_PER_TASK = 1_000_000;
const WORK_TO_READ = 20_000;
/** Improving a strategy takes about this many trials. */
const TRIALS_PER_IMPROVEMENT = 30;
/** The time limit of a task, which is far more than any machine needs. */
const SECONDS_PER_WORK = 30e-6;
const SPARE_SECONDS = 120;

/** Trials to run on one problem. With a `seed`, the one trial is improved. */
export interface TrialRequest extends Pick<TrialJob, 'network' | 'records'> {
  /** The problem's index in the state. */
  readonly problem: number;
  readonly trials: readonly Trial[];
  readonly seed?: number;
}

export interface EvaluatorSettings {
  readonly runner: Runner;
  /** How many tasks can run at once. */
  readonly jobs: number;
  readonly megabytes: number;
  readonly includeDirs: readonly string[];
  readonly inputFormat?: InputFormat;
  /** For the requests that have none of their own. */
  readonly network?: TrialJob['network'];
  readonly notify: (text: string) => void;
}

export class WrongAnswer extends Error {}

export class TrialEvaluator {
  /** The problems that were given on this command line, by their index in the state. The state may have others. */
  readonly available = new Map<number, { readonly path: string; readonly rating: number | null }>();

  /** Problems are known by their names, so that a state can move to another machine. New ones join the state. */
  constructor(
    private readonly state: TuningState,
    paths: readonly string[],
    private readonly settings: EvaluatorSettings,
  ) {
    const indexes = new Map(state.problems.map(({ name }, index) => [name, index]));
    for (const path of paths) {
      const name = problemName(path);
      const { expected, rating } = readHeader(path);
      if (!indexes.has(name)) {
        indexes.set(name, state.problems.push({ name, status: null }) - 1);
        for (const { results } of state.pool) results.push(0);
      }
      const index = indexes.get(name) as number;
      const namesake = this.available.get(index);
      if (namesake)
        throw new ExperimentError(
          `${namesake.path} and ${path} have one name, and tuning knows problems by their names.`,
        );
      this.available.set(index, { path, rating });
      const problem = state.problems[index];
      if (expected !== null && isAnswer(expected)) problem.status = expected;
      if (problem.kind === 'unreadable') problem.kind = undefined;
    }
  }

  /**
   * Runs the trials that the pool lacks, and calls `onChange` as their results enter the state. The trials follow
   * from the state alone, so this can be interrupted at any point and called again.
   */
  evaluatePool(onChange: () => void, signal: AbortSignal): Promise<void> {
    const pool = currentPool(this.state);
    const missing = [...this.available.keys()]
      .map((problem) => ({ problem, trials: missingTrials(pool, this.state.problems[problem], problem) }))
      .filter(({ trials }) => trials.length > 0);
    return this.run(missing, signal, ({ problem, trials }, { results }) => {
      trials.forEach((trial, i) => {
        const candidate = pool.find(({ spec }) => spec === trial.spec) as Candidate;
        candidate.results[problem] = encodeResult(results[i] ?? { ...trial, status: 'Error', work: trial.limit });
      });
      onChange();
    });
  }

  async run(
    requests: readonly TrialRequest[],
    signal: AbortSignal,
    onResult: (request: TrialRequest, result: JobResult) => void,
  ): Promise<void> {
    const tasks = new Map(this.batches(requests).map((batch) => [this.taskFor(batch), batch]));
    const onTaskResult: ResultListener = (task, { jobs = [], message }) => {
      if (jobs.length === 0) throw new ExperimentError(`A tuning process failed. ${message}`);
      tasks.get(task)?.forEach((request, i) => {
        this.check(request, jobs[i]);
        onResult(request, jobs[i]);
      });
    };
    await this.settings.runner.run([...tasks.keys()], onTaskResult, signal);
  }

  /** Divides the work into tasks. Where there is enough of it, their number is a multiple of those that run at once. */
  private batches(requests: readonly TrialRequest[]): TrialRequest[][] {
    const { jobs } = this.settings;
    const work = workFor(requests);
    const count = Math.min(
      jobs * Math.ceil(work / WORK_PER_TASK / jobs),
      Math.ceil(work / LEAST_WORK_PER_TASK),
      requests.length,
    );
    return roundRobin(requests, count);
  }

  private taskFor(batch: readonly TrialRequest[]): Task {
    const { includeDirs, inputFormat, megabytes } = this.settings;
    const jobs = batch.map(({ problem, trials, seed, network = this.settings.network, records }) => ({
      path: this.pathOf(problem),
      includeDirs,
      inputFormat,
      trials,
      seed,
      network,
      records,
    }));
    const seconds = SPARE_SECONDS + Math.ceil(SECONDS_PER_WORK * workFor(batch));
    return { path: jobs[0].path, args: [], seconds, megabytes, cores: 1, jobs };
  }

  private check({ problem: index }: TrialRequest, { class: name, message, results }: JobResult): void {
    const problem = this.state.problems[index];
    const path = this.pathOf(index);
    problem.kind = name === undefined ? (problem.kind ?? 'unreadable') : kindOfClass(name);
    problem.class = name ?? problem.class;
    if (message !== undefined) this.settings.notify(`${path}: ${message}`);
    for (const { spec, limit, status, message } of results) {
      const options = (): string => `--strategy ${formatStrategy(parseStrategy(spec))} --work-limit ${limit}`;
      if (message !== undefined) this.settings.notify(`${path}: internal error with ${options()}: ${message}`);
      if (contradicts(status, problem.status)) {
        throw new WrongAnswer(
          `WRONG ANSWER: ${path} is ${problem.status}, but gets ${status} with\n  ${options()}\nAdd --audit, or give the output to parc check, to find the faulty step.`,
        );
      }
      if (isAnswer(status)) problem.status ??= status;
    }
  }

  private pathOf(problem: number): string {
    return this.available.get(problem)?.path as string;
  }
}

function workFor(requests: readonly TrialRequest[]): number {
  const workOf = ({ trials, seed }: TrialRequest): number =>
    trials.reduce((sum, { limit }) => sum + limit, 0) * (seed === undefined ? 1 : TRIALS_PER_IMPROVEMENT);
  return requests.reduce((sum, request) => sum + WORK_TO_READ + workOf(request), 0);
}
