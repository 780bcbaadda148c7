/** What the main thread and the worker say to each other. */
import type { Statistics } from '../saturation/statistics';
import type { Strategy } from '../strategy/options';
import type { Outcome } from './outcome';

export interface ProblemInput {
  /** `-` is standard input. */
  readonly problemPath: string;
  readonly includeDirs: readonly string[];
}

export interface ProveJob extends ProblemInput {
  readonly kind: 'prove';
  readonly strategy: Strategy;
  readonly workLimit: number;
  readonly explain: boolean;
  readonly audit: boolean;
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

export type WorkerMessage =
  { readonly kind: 'progress'; readonly statistics: Statistics } | { readonly kind: 'done'; readonly outcome: Outcome };
