/** An outcome as the text of standard output, in parts that can go out before the next is known. */
import type { Cut } from '../../library/cut';
import type { ProofFormat } from '../../library/task';
import type { EvidenceKind } from '../../strategy/answer';
import type { CommandOutcome } from '../outcome';

/** What the command line adds to any outcome. */
export interface Presentation {
  readonly problem: string;
  readonly json?: boolean;
  readonly stats?: boolean;
  readonly proofFormat?: ProofFormat;
  /** Whether the job is to prove, and so has statistics. */
  readonly isSearch?: boolean;
  /** The SPEC that was asked for, which a run that is stopped cannot report itself. */
  readonly strategy?: string;
  readonly comments?: readonly string[];
}

/** The presentation when the command line could not be parsed. Parsing may have failed before it reached `--json`. */
export function fallbackPresentation(args: readonly string[]): Presentation {
  return { problem: 'unknown', json: args.includes('--json') };
}

/** The long text that follows a status. */
export type BodyKind = EvidenceKind | 'clauses';

/** The parts are printed in this order. `lines` may come any number of times. */
export interface Layout {
  /** In characters. */
  readonly longestBody: number;
  /** Up to the status, which may be painted. */
  head(outcome: CommandOutcome, shownStatus: string): string;
  /** Up to the body. By now the outcome has its answers. */
  opening(outcome: CommandOutcome): string;
  /** Whole lines of the body, without the last line end. */
  lines(text: string, isFirst: boolean): string;
  closing(outcome: CommandOutcome, cut: Cut | undefined, isEmpty: boolean): string;
}
