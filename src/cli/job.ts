/** What the main thread and the worker say to each other. */
import type { ProofFormat } from '../library/task';
import type { Statistics } from '../saturation/statistics';
import type { Strategy } from '../strategy/options';
import type { ScheduleChoice } from '../strategy/schedule/choice';
import type { Slice } from '../strategy/schedule/plan';
import type { Outcome } from './outcome';

export interface ProblemInput {
  /** `-` is standard input. */
  readonly problemPath: string;
  readonly includeDirs: readonly string[];
}

interface SearchJob {
  readonly kind: 'prove';
  readonly workLimit: number;
  readonly explain: boolean;
  readonly proofFormat: ProofFormat;
  readonly audit: boolean;
}

export interface ProveJob extends SearchJob, ProblemInput {
  readonly trace: boolean;
  readonly method: { readonly strategy: Strategy } | (ScheduleChoice & { readonly cores: number });
}

/** A part of a schedule for another core. */
export interface ShareJob extends SearchJob {
  /** Serialised, since the main thread's stack may be too small to look inside. */
  readonly problem: Uint8Array;
  readonly slices: readonly Slice[];
}

export interface CheckJob extends ProblemInput {
  readonly kind: 'check';
  readonly outputPath: string;
}

export interface ClausifyJob extends ProblemInput {
  readonly kind: 'clausify';
}

/** `kind` is also the name of the bundle that does the job. */
export type Job = ProveJob | CheckJob | ClausifyJob;

export interface TraceMessage {
  readonly kind: 'trace';
  readonly lines: readonly string[];
  /** Its one element counts the messages that are not written yet. */
  readonly backlog: Int32Array;
}

export type WorkerMessage =
  | { readonly kind: 'progress'; readonly statistics: Statistics }
  | { readonly kind: 'share'; readonly jobs: readonly ShareJob[] }
  | TraceMessage
  | { readonly kind: 'done'; readonly outcome: Outcome };
