/** An outcome as the text of standard output, in parts that can go out before the next is known. */
import type { Cut } from '../../library/cut';
import type { ProofFormat } from '../../library/task';
import type { LevelFlag } from '../../settings/level-flags';
import type { EvidenceKind } from '../../strategy/answer';
import type { CommandOutcome } from '../outcome';
import { jobKind } from '../thread';

export const OUTPUT_FORMATS = ['tptp', 'smtlib'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** How the command line wants the outcome shown. */
export interface Presentation {
  readonly problem: string;
  readonly json?: boolean;
  readonly outputFormat?: OutputFormat;
  readonly stats?: boolean;
  readonly proofFormat?: ProofFormat;
  /** Whether the job is to prove, and so has statistics. */
  readonly isSearch?: boolean;
  /** The SPEC that was asked for. A search that is stopped sends no outcome, so it cannot report this itself. */
  readonly strategy?: string;
  /** The flags that override the strategies, if the run has a schedule. */
  readonly levelFlags?: readonly LevelFlag[];
  readonly comments?: readonly string[];
}

/** The presentation when the command line could not be parsed. Parsing may have failed before it reached the format. */
export function fallbackPresentation(args: readonly string[]): Presentation {
  const outputFormat = jobKind(args) === 'prove' ? outputFormatIn(args) : undefined;
  return { problem: 'unknown', json: args.includes('--json'), outputFormat };
}

function outputFormatIn(args: readonly string[]): OutputFormat | undefined {
  const values = args.flatMap((arg, i) =>
    args[i - 1] === '--output-format' ? arg : (/^--output-format=(.*)/.exec(arg)?.[1] ?? []),
  );
  return OUTPUT_FORMATS.find((format) => format === values.at(-1));
}

/** The long text that follows a status. */
export type BodyKind = EvidenceKind | 'clauses';

/** What an outcome has whole, as that of a run which went on after its answer does. */
export function evidenceIn(outcome: CommandOutcome): EvidenceKind | undefined {
  return (['proof', 'saturation', 'model'] as const).find((kind) => outcome[kind] !== undefined);
}

/** The parts are printed in this order. `lines` may come any number of times. */
export interface Layout {
  /** The most characters that the body may have. */
  readonly longestBody: number;
  /** The text up to and including the status. `shownStatus` may be coloured. */
  head(outcome: CommandOutcome, shownStatus: string): string;
  /** The text between the status and the body. By now the outcome has the answers to a question. */
  opening(outcome: CommandOutcome): string;
  /** Whole lines of the body, without the last line end. */
  lines(text: string, isFirst: boolean): string;
  closing(outcome: CommandOutcome, cut: Cut | undefined, isEmpty: boolean): string;
  /** The text for standard error, if that is not just the outcome's message. */
  diagnostics?(outcome: CommandOutcome): string;
}
