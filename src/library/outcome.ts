/** How a run ends, for the library and the command line alike. */
import { emptyStatistics, type Statistics } from '../saturation/statistics';
import { levelsInForce } from '../settings/level-flags';
import { plainName } from '../tptp/printer';
import type { ErrorDetail, EvidenceData, FoundAnswer, GoalResult, ProveResult, Status } from './api';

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
  /** How the model is written, unless as a finite one in TPTP. */
  readonly modelForm?: 'infinite' | 'tables';
  readonly data?: EvidenceData;
  readonly allAnswers?: readonly FoundAnswer[];
  readonly hasAllAnswers?: boolean;
  readonly goals?: readonly GoalOutcome<S>[];
  readonly lemmas?: string;
  readonly ruledOutSizes?: readonly number[];
  /** Why the checker does not accept the evidence. */
  readonly objection?: { readonly step?: string; readonly reason: string };
  readonly usedAxioms?: readonly string[];
  /** The answer to a script's `(get-unsat-core)`, spelt as SMT-LIB symbols. */
  readonly unsatCore?: readonly string[];
  readonly statistics?: Statistics;
  readonly strategyStatistics?: Statistics;
}

export interface GoalOutcome<S = Status> extends Outcome<S> {
  readonly name: string;
}

type WithStatus<T, S> = Omit<T, 'status' | 'goals'> & { status: S };

export function isDecision(status: string): boolean {
  return ['Theorem', 'CounterSatisfiable', 'Unsatisfiable', 'Satisfiable'].includes(status);
}

export function resultOf<S>(
  outcome: Outcome<S>,
  problem: string,
  seconds: number,
): WithStatus<ProveResult, S> & { goals: WithStatus<GoalResult, S>[] | null } {
  const { status, message, statistics = emptyStatistics() } = outcome;
  return {
    version: RESULT_VERSION,
    problem,
    status,
    seconds: Number(seconds.toFixed(3)),
    ...verdictOf(outcome),
    message: message ?? null,
    statistics,
    strategyStatistics: outcome.strategy === undefined ? null : (outcome.strategyStatistics ?? statistics),
    error: errorIn(outcome),
    allAnswers: outcome.allAnswers ?? null,
    hasAllAnswers: outcome.hasAllAnswers ?? false,
    goals:
      outcome.goals?.map((goal) => ({ name: plainName(goal.name), status: goal.status, ...verdictOf(goal) })) ?? null,
    lemmas: outcome.lemmas ?? null,
  };
}

export function errorIn({ error, message }: Outcome<unknown>): ErrorDetail | null {
  return error ?? (message === undefined ? null : { sentence: message, location: null });
}

/** The fields that a goal's result has too. */
function verdictOf(outcome: Outcome<unknown>): Omit<GoalResult, 'name' | 'status'> {
  return {
    strategy: outcome.strategy ?? null,
    levels: outcome.strategy === undefined ? null : levelsInForce(outcome.strategy),
    proof: outcome.proof ?? null,
    answers: outcome.answers ?? null,
    saturation: outcome.saturation ?? null,
    model: outcome.model ?? null,
    usedAxioms: outcome.usedAxioms ?? [],
    comments: outcome.comments ?? [],
    ruledOutSizes: outcome.ruledOutSizes ?? [],
    steps: outcome.data?.steps ?? null,
    structure: outcome.data?.structure ?? null,
    answerTerms: outcome.data?.answerTerms ?? null,
  };
}
