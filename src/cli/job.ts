/** What the main thread and the worker say to each other. */
import type { Decision, EvidenceOptions, Piece } from '../library/evidence';
import type { Finding } from '../library/findings';
import type { RequestedLimits } from '../library/limits';
import type { SearchOptions } from '../library/search';
import type { Network } from '../saturation/learned/network';
import type { Strategy } from '../settings/table';
import type { Slice } from '../strategy/schedule/plan';
import type { InputFormat } from '../tptp/formats';
import type { SourceFile } from '../tptp/syntax';
import type { Backlog } from './backlog';
import type { CommandOutcome } from './outcome';
import type { SharedStatistics } from './shared-statistics';

export interface ProblemInput {
  /** `-` is standard input. */
  readonly problemPath: string;
  readonly includeDirs: readonly string[];
  /** Without it, the extension or the content tells. */
  readonly inputFormat?: InputFormat;
}

interface SearchJob extends EvidenceOptions {
  readonly kind: 'prove';
  readonly workLimit: number;
  readonly audit: boolean;
  readonly network?: Network;
  /** Whether a script's `get-model` and `get-value` are to be answered. */
  readonly responds: boolean;
  readonly seeksLemmas: boolean;
}

export interface ProveJob extends SearchJob, SearchOptions, ProblemInput {
  readonly trace: boolean;
  readonly cores: number;
  readonly hintsPath?: string;
  readonly lemmaPath?: string;
}

/** The translations of a problem are made on demand, so each core reads it for itself. A pipe cannot be read twice. */
export interface ProblemToRead extends ProblemInput {
  readonly file: SourceFile;
  /** Serialised `TaskOptions`. */
  readonly options: Uint8Array;
}

/** A part of a schedule for another core. */
export interface ShareJob extends SearchJob {
  /** Clauses are serialised, since the main thread's stack may be too small to look inside. */
  readonly problem: Uint8Array | ProblemToRead;
  readonly slices: readonly Slice[];
  /** The strategy that seeks a model in the place of a saturation, if any does. */
  readonly modelSeeker?: Strategy;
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

export function inputPathsOf(job: Job): string[] {
  const other = job.kind === 'check' ? job.outputPath : job.kind === 'prove' ? job.hintsPath : undefined;
  return other === undefined ? [job.problemPath] : [job.problemPath, other];
}

/** By path. A pipe cannot be read twice, so a job that starts over is given the files that it had read. */
type InputFiles = ReadonlyMap<string, SourceFile>;

export interface JobMessage<J = Job | ShareJob> {
  readonly job: J;
  readonly sources?: InputFiles;
}

/** Text for the output. */
export type OutputMessage = Piece | { readonly kind: 'trace'; readonly lines: readonly string[] };

export type WorkerMessage =
  /** The problem has been read. */
  | { readonly kind: 'remarks'; readonly remarks: readonly string[]; readonly limits: RequestedLimits }
  | { readonly kind: 'found'; readonly finding: Finding }
  /** The search has begun, and will keep these shared statistics up to date. */
  | { readonly kind: 'searching'; readonly statistics: SharedStatistics }
  | { readonly kind: 'share'; readonly jobs: readonly ShareJob[] }
  | Decision
  | (OutputMessage & { readonly backlog: Backlog })
  /** `sources` is sent only if the stack was full, for the job to start over with. */
  | { readonly kind: 'done'; readonly outcome: CommandOutcome; readonly sources?: InputFiles };
