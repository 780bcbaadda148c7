/** The provers that are compared, and how to read what each prints. */
import { measure, PARC } from './measure';
import type { KnownProblem } from './problems';
import { statusIn, verdict } from './status';

export interface Prover {
  readonly command: (path: string, seconds: number) => string[];
  readonly generatedPattern: RegExp;
}

export interface Attempt {
  readonly status: string;
  readonly verdict: ReturnType<typeof verdict>;
  readonly seconds: number;
  readonly megabytes: number;
  /** Clauses generated per second of wall time; NaN if the prover printed no count. */
  readonly rate: number;
}

export function parc(extraArgs: readonly string[]): Prover {
  return {
    command: (path, seconds) => [
      PARC,
      path,
      '--no-proof',
      '--stats',
      '--cores=1',
      `--time-limit=${seconds}`,
      ...extraArgs,
    ],
    generatedPattern: /^% generated: (\d+)/m,
  };
}

export const E: Prover = {
  // E prints its statistics after the soft limit, but not after the hard one.
  command: (path, seconds) => ['eprover', '--auto', '-s', '--print-statistics', `--soft-cpu-limit=${seconds}`, path],
  generatedPattern: /^[#%] Generated clauses *: (\d+)/m,
};

export function attempt(prover: Prover, problem: KnownProblem, limit: number): Attempt {
  // Generous, because E counts CPU time and finishes its current clause before it stops.
  const { stdout, seconds, megabytes } = measure(prover.command(problem.path, limit), 2 * limit + 2);
  const status = statusIn(stdout);
  const judged = verdict(status, problem.statuses);
  const rate = Number(prover.generatedPattern.exec(stdout)?.[1]) / seconds;
  return { status, verdict: judged === 'solved' && seconds > limit ? 'unsolved' : judged, seconds, megabytes, rate };
}
