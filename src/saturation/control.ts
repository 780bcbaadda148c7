/** How a search is limited, watched and ended. */
import type { KeptClause } from '../clause/kept-clause';
import type { Contradiction } from '../clause/split';
import type { RedundancyObserver } from '../redundancy/observer';
import type { Disjunct } from '../redundancy/partial-clause';
import type { TermTooLarge } from '../term/bank';
import type { FlatLiteral } from '../term/flat';
import type { ExampleRecorder } from './learned/examples';
import type { Network } from './learned/network';
import type { Statistics } from './statistics';

/** The values of `statistics.work` at which a search stops and pauses. They may be changed during a pause. */
export interface WorkLimits {
  readonly stopAt: number;
  readonly pauseAt: number;
  /** A search that took long to reach its first given clause may pause later than `pauseAt`, but not later than this. */
  readonly longestLeadIn?: number;
}

export type Pausable<Result> = Generator<undefined, Result, undefined>;

export interface SearchControl {
  /** The search adds to these. */
  readonly statistics: Statistics;
  readonly limits: WorkLimits;
  readonly onProgress?: (statistics: Statistics) => void;
  readonly observer?: RedundancyObserver;
  readonly onKept?: (clause: KeptClause) => void;
  /** Clauses that subsume one of these get most of the picks. */
  readonly hints?: readonly (readonly FlatLiteral[])[];
  /** For the learned queue, in place of the built-in network. */
  readonly network?: Network;
  readonly recorder?: ExampleRecorder;
  /** How many symbols come from the input. Those after them are the clausifier's own. */
  readonly inputSymbols?: number;
}

export interface SaturatedClause {
  readonly premise: KeptClause;
  readonly disjuncts: readonly Disjunct[];
}

/** Why a search has left out inferences without an argument that they are redundant. */
export type Incompleteness = 'strategy' | 'numbers' | TermTooLarge;

export type SearchResult =
  | { readonly kind: 'refuted'; readonly contradiction: Contradiction }
  | { readonly kind: 'saturated'; readonly clauses: readonly SaturatedClause[] }
  /** No inference is left, but some were lost. */
  | { readonly kind: 'incomplete'; readonly cause: Incompleteness }
  | { readonly kind: 'stopped' };

/** Is thrown to end the search from any depth. */
export class Finished extends Error {
  constructor(readonly result: SearchResult) {
    super();
  }
}
