/** What the caller's thread and a worker say to each other. */
import type { Network } from '../saturation/learned/network';
import type { Statistics } from '../saturation/statistics';
import type { InputFormat } from '../tptp/formats';
import type { Decision, Piece } from './evidence';
import type { Finding } from './findings';
import type { Limits, RequestedLimits } from './limits';
import type { Outcome } from './outcome';
import type { SearchOptions } from './search';

interface ReadingTask {
  readonly name: string;
  readonly text: string;
  /** Without it, the name or the text tells. */
  readonly inputFormat?: InputFormat;
  readonly limits: Limits;
}

export interface ProveTask extends ReadingTask, SearchOptions {
  readonly kind: 'prove';
  /** If this is set, the text is a goal for that theory. */
  readonly theory?: TheoryName;
  readonly hints?: string;
  readonly lemmas: boolean;
  readonly workLimit: number;
  readonly audit: boolean;
  readonly network?: Network;
  /** Remarks on options that have no effect. */
  readonly remarks: readonly string[];
}

export interface LoadTask extends ReadingTask {
  readonly kind: 'load';
  readonly theory: TheoryName;
}

export interface CheckTask extends ReadingTask {
  readonly kind: 'check';
  readonly output: string;
}

export type LibraryTask = ProveTask | LoadTask | CheckTask;

/** A worker that does not have the theory asks for its text, as for an included file of the name `THEORY_TEXT`. */
export interface TheoryName extends Pick<ReadingTask, 'name' | 'inputFormat'> {
  readonly id: number;
}

/** No `include` can have this name. */
export const THEORY_TEXT = '';

/** The answer to an `include` reply. If it has neither `text` nor `failure`, there is no such file. */
export interface Included {
  readonly kind: 'included';
  readonly text?: string;
  readonly failure?: string;
}

export type Request = LibraryTask | Included;

export type Reply =
  | { readonly kind: 'include'; readonly name: string }
  | { readonly kind: 'progress'; readonly statistics: Statistics }
  /** The problem has been read. */
  | { readonly kind: 'remarks'; readonly remarks: readonly string[]; readonly limits: RequestedLimits }
  | { readonly kind: 'found'; readonly finding: Finding }
  | Decision
  | Piece
  | { readonly kind: 'done'; readonly outcome: Outcome<string> };
