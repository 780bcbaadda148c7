/** What a tuning process does. It runs many searches, since a new process takes a second to reach its speed. */
import { outcomeOfFault } from '../../library/fault';
import type { Outcome } from '../../library/outcome';
import type { Examples } from '../../saturation/learned/examples';
import type { Network } from '../../saturation/learned/network';
import { formatStrategy, parseStrategy } from '../../settings/spec';
import type { Strategy } from '../../settings/table';
import { classOf, type ProblemClass } from '../../strategy/schedule/classes';
import { solve } from '../../strategy/solve';
import type { Task } from '../../strategy/translated';
import type { InputFormat } from '../../tptp/formats';
import { encodeExamples, type EncodedExamples } from '../learn/encoding';
import { isAnswer } from '../status';
import { improve } from './improve';

export interface Trial {
  readonly spec: string;
  readonly limit: number;
}

/** The trials on one problem. With `seed`, the one trial is known to succeed, and is improved. */
export interface TrialJob {
  readonly path: string;
  readonly includeDirs: readonly string[];
  readonly inputFormat?: InputFormat;
  readonly trials: readonly Trial[];
  readonly seed?: number;
  readonly network?: Network;
  /** Whether each proof is to give training examples. */
  readonly records?: boolean;
}

export interface TrialResult extends Trial {
  readonly status: string;
  readonly work: number;
  /** The error's message, if the status is `Error`. */
  readonly message?: string;
  readonly examples?: EncodedExamples;
}

export interface JobResult {
  /** Absent if the problem could not be read. */
  readonly class?: ProblemClass;
  readonly message?: string;
  /** One for each trial. When improving, one for each strategy that was tried, and then the best one again. */
  readonly results: readonly TrialResult[];
}

/** What the worker thread sends for each job. `faults` has an outcome for each exception, which shows a full stack. */
export interface TrialReply {
  readonly result: JobResult;
  readonly faults: readonly Outcome[];
}

export async function runJob(job: TrialJob, read: () => Promise<Task>): Promise<TrialReply> {
  const { trials, seed } = job;
  const results: TrialResult[] = [];
  const faults: Outcome[] = [];
  const recordFault = (error: unknown): string => {
    faults.push(outcomeOfFault(error));
    return (error as Error).message;
  };
  try {
    const problem = await read();
    const workToSolve = (strategy: Strategy, limit: number): number => {
      const result = runTrial(problem, strategy, Math.ceil(limit), job, recordFault);
      results.push(result);
      return isAnswer(result.status) ? result.work : Infinity;
    };
    for (const { spec, limit } of trials) {
      if (seed === undefined) workToSolve(parseStrategy(spec), limit);
      else workToSolve(improve(parseStrategy(spec), limit, seed, workToSolve), 2 * limit);
    }
    return { result: { class: classOf(problem), results }, faults };
  } catch (error) {
    return { result: { message: recordFault(error), results: [] }, faults };
  }
}

function runTrial(
  problem: Task,
  strategy: Strategy,
  limit: number,
  { network, records }: TrialJob,
  onFault: (error: unknown) => string,
): TrialResult {
  const trial = { spec: formatStrategy(strategy), limit };
  let examples: EncodedExamples | undefined;
  const onExamples = records ? (found: Examples): void => void (examples = encodeExamples(found)) : undefined;
  try {
    const { status, statistics } = solve(problem, strategy, { workLimit: limit, audit: false, network, onExamples });
    return { ...trial, status, work: statistics.work, ...(examples && { examples }) };
  } catch (error) {
    return { ...trial, status: 'Error', work: limit, message: onFault(error) };
  }
}
