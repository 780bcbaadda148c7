/** What a runner is given, and what it gives back. Both travel to and from cluster nodes as JSON. */
import type { Build } from '../builds/build';
import type { JobResult, TrialJob } from '../tune/trials';

/** One prover on one problem. */
export interface Task {
  /** An absolute path, so that no prover takes it for an option. */
  readonly path: string;
  /** Another prover's command, with `{}` for the path. Without it the prover is parc. */
  readonly prover?: readonly string[];
  /** The options for parc. They include the limits below, since parc enforces those itself. */
  readonly args: readonly string[];
  /** 0 means no limit. */
  readonly seconds: number;
  readonly megabytes: number;
  readonly cores: number;
  /** Where the evidence for an answer is kept. */
  readonly proofFile?: string;
  /** Whether `parc check` verifies a refutation. */
  readonly check?: boolean;
  /** Has no effect on the run. It only gives the same task under another build a different key. */
  readonly build?: Build;
  /** For tuning: the task runs these jobs, and `path` serves only as its name in messages. */
  readonly jobs?: readonly TrialJob[];
}

/** When the prover is parc, a result also has the other fields of its `--json` object, except the evidence. */
export interface TaskResult {
  readonly status: string;
  readonly seconds: number;
  readonly message?: string | null;
  readonly statistics?: { readonly work: number };
  readonly check?: string;
  readonly proofFile?: string;
  readonly jobs?: readonly JobResult[];
}

export type ResultListener = (task: Task, result: TaskResult) => void;

export interface Runner {
  /**
   * Gives each task exactly one result, in any order. If `signal` aborts, the listener throws or a task cannot be run at
   * all, it stops whatever it has started and rejects.
   */
  run(tasks: readonly Task[], onResult: ResultListener, signal: AbortSignal): Promise<void>;
}
