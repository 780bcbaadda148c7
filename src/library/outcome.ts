/** How a run ends, for the library and the command line alike. */
import { emptyStatistics, type Statistics } from '../saturation/statistics';
import { levelsInForce } from '../settings/level-flags';
import type { ErrorDetail, ProveResult, Status } from './api';

const RESULT_VERSION = 1;

/** Every run, however it goes, has exactly one outcome. */
export interface Outcome<S = Status> {
  readonly status: S;
  /** What went wrong. */
  readonly message?: string;
  /** The message as data, if it is about the input. */
  readonly error?: ErrorDetail;
  readonly comments?: readonly string[];
  readonly strategy?: string;
  readonly proof?: string;
  readonly answers?: readonly (readonly string[])[];
  readonly saturation?: string;
  readonly model?: string;
  readonly usedAxioms?: readonly string[];
  /** The answer to a script's `(get-unsat-core)`, spelt as SMT-LIB symbols. */
  readonly unsatCore?: readonly string[];
  readonly statistics?: Statistics;
  readonly strategyStatistics?: Statistics;
}

export function resultOf<S>(
  outcome: Outcome<S>,
  problem: string,
  seconds: number,
): Omit<ProveResult, 'status'> & { status: S } {
  const { statistics = emptyStatistics() } = outcome;
  return {
    version: RESULT_VERSION,
    problem,
    status: outcome.status,
    seconds: Number(seconds.toFixed(3)),
    strategy: outcome.strategy ?? null,
    levels: outcome.strategy === undefined ? null : levelsInForce(outcome.strategy),
    proof: outcome.proof ?? null,
    answers: outcome.answers ?? null,
    saturation: outcome.saturation ?? null,
    model: outcome.model ?? null,
    usedAxioms: outcome.usedAxioms ?? [],
    comments: outcome.comments ?? [],
    message: outcome.message ?? null,
    statistics,
    strategyStatistics: outcome.strategy === undefined ? null : (outcome.strategyStatistics ?? statistics),
    error: outcome.error ?? (outcome.message === undefined ? null : { sentence: outcome.message, location: null }),
  };
}
