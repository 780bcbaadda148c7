import type { Outcome as SearchOutcome } from '../library/outcome';

/** Every SZS status that parc reports, with its exit code. */
const EXIT_CODES = {
  Unsatisfiable: 0,
  Satisfiable: 0,
  Theorem: 0,
  CounterSatisfiable: 0,
  VerifiedGood: 0,
  Success: 0,
  VerifiedBad: 1,
  NotVerified: 1,
  Timeout: 1,
  MemoryOut: 1,
  ResourceOut: 1,
  GaveUp: 1,
  Inappropriate: 1,
  SyntaxError: 2,
  InputError: 2,
  UsageError: 2,
  Error: 3,
  User: 130,
} as const;

export type CommandStatus = keyof typeof EXIT_CODES;

export interface CommandOutcome extends SearchOutcome<CommandStatus> {
  /** Overrides the exit code of the status. */
  readonly exitCode?: number;
  /** The result of `parc clausify`. */
  readonly clauses?: string;
}

export function exitCodeOf(outcome: CommandOutcome): number {
  return outcome.exitCode ?? EXIT_CODES[outcome.status];
}
