import { type Decision, type Piece, TOO_LONG } from '../../library/evidence';
import { type CommandOutcome, exitCodeOf } from '../outcome';
import { exitAfter, printAndExit, write } from '../print';
import { colouredStatus } from '../terminal';
import { tellWatchdog } from '../watched';
import { OutputFormatter } from './formatter';
import { evidenceIn, type Presentation } from './layout';

const ABORTED: CommandOutcome = { status: 'MemoryOut', comments: ['Node failed under the limit on address space.'] };

/** Prints an outcome all at once, and exits. */
export async function printOutcome(outcome: CommandOutcome, presentation: Presentation): Promise<never> {
  await tellWatchdog({ kind: 'printing' });
  const evidence = evidenceIn(outcome);
  const formatter = new OutputFormatter(outcome, presentation, evidence);
  const head = formatter.head(await colouredStatus(outcome));
  const body = formatter.add({ text: evidence ? outcome[evidence] : outcome.clauses?.trimEnd() || undefined });
  await printDiagnostics(formatter);
  return printAndExit(head + body + formatter.rest(outcome), exitCodeOf(outcome));
}

async function printDiagnostics(formatter: OutputFormatter): Promise<void> {
  const text = formatter.diagnostics();
  if (text !== '') await write(process.stderr, text);
}

/** Prints the status of an answer at once, and its evidence as it comes. */
export class EvidencePrinter {
  private readonly formatter: OutputFormatter;
  private readonly exitCode: number;
  /** Resolves when the reader has taken all that was added. */
  private written: Promise<void>;
  private millisecondsWaited = 0;
  private waitingSince: number | undefined;
  /** Set when a piece does not fit. It overrides the ending, since the worker may have finished normally by then. */
  private overflow: CommandOutcome | undefined;

  constructor(
    { outcome, evidence }: Decision,
    presentation: Presentation,
    private readonly cut: (cause: CommandOutcome) => void,
  ) {
    this.exitCode = exitCodeOf(outcome);
    this.formatter = new OutputFormatter(outcome, presentation, evidence);
    this.written = colouredStatus(outcome).then(async (status) => {
      await this.updateWatchdog();
      await this.print(this.formatter.head(status));
    });
  }

  /** The time spent waiting for the reader of the output, which does not count against the time limit. */
  get secondsWaited(): number {
    const current = this.waitingSince === undefined ? 0 : performance.now() - this.waitingSince;
    return (this.millisecondsWaited + current) / 1000;
  }

  /** Resolves when the reader has taken the piece. */
  add(piece: Piece): Promise<void> {
    const { formatter } = this;
    return (this.written = this.written.then(async () => {
      if (!formatter.fits(piece)) this.overflow = { status: 'MemoryOut', ...TOO_LONG };
      if (this.overflow) return this.cut(this.overflow);
      const isOpening = formatter.isEmpty;
      const text = formatter.add(piece);
      if (isOpening) await this.updateWatchdog();
      await this.print(text);
    }));
  }

  /** The exit code is that of the answer, unless the user has stopped parc. */
  async finish(ending: CommandOutcome): Promise<never> {
    await this.written;
    await tellWatchdog({ kind: 'printing' });
    await printDiagnostics(this.formatter);
    return printAndExit(this.formatter.rest(this.overflow ?? ending), ending.exitCode ?? this.exitCode);
  }

  /** Tells the watchdog how to end the output if this process aborts. Once the body has begun, that stays the same. */
  private updateWatchdog(): Promise<void> {
    return tellWatchdog({ kind: 'decided', rest: this.formatter.rest(ABORTED) });
  }

  private async print(text: string): Promise<void> {
    this.waitingSince = performance.now();
    const error = await write(process.stdout, text);
    this.millisecondsWaited = this.secondsWaited * 1000;
    this.waitingSince = undefined;
    if (error) await exitAfter(error, this.exitCode);
  }
}
