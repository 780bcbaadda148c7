import { type Decision, type Piece, TOO_LONG } from '../../library/evidence';
import { tellGuard } from '../guarded';
import { exitCodeOf, type Outcome } from '../outcome';
import { exitAfter, printAndExit, write } from '../print';
import { paintedStatus } from '../terminal';
import type { Presentation } from './layout';
import { Transcript } from './transcript';

const ABORTED: Outcome = { status: 'MemoryOut', comments: ['Node failed under the limit on address space.'] };

/** Prints an outcome that is whole, and exits. */
export async function printOutcome(outcome: Outcome, presentation: Presentation): Promise<never> {
  await tellGuard({ kind: 'printing' });
  const transcript = new Transcript(outcome, presentation);
  const head = transcript.head(await paintedStatus(outcome));
  const body = transcript.add({ text: outcome.clauses?.trimEnd() || undefined });
  if (outcome.message !== undefined) await write(process.stderr, `${outcome.message.trimEnd()}\n`);
  return printAndExit(head + body + transcript.rest(outcome), exitCodeOf(outcome));
}

/** Prints the status of an answer at once, and its evidence as it comes. */
export class EvidencePrinter {
  private readonly transcript: Transcript;
  private readonly outcome: Outcome;
  /** Resolves when the reader has taken all that was added. */
  private written: Promise<void>;
  private millisecondsWaited = 0;
  private waitingSince: number | undefined;
  /** The worker may finish before the piece that does not fit has its turn. */
  private overflow: Outcome | undefined;

  constructor(
    { outcome, evidence }: Decision,
    presentation: Presentation,
    private readonly cut: (cause: Outcome) => void,
  ) {
    this.outcome = outcome;
    this.transcript = new Transcript(outcome, presentation, evidence);
    this.written = paintedStatus(outcome).then(async (status) => {
      await this.briefGuard();
      await this.print(this.transcript.head(status));
    });
  }

  /** For the reader. */
  get secondsWaited(): number {
    const current = this.waitingSince === undefined ? 0 : performance.now() - this.waitingSince;
    return (this.millisecondsWaited + current) / 1000;
  }

  /** Resolves when the reader has taken the piece. */
  add(piece: Piece): Promise<void> {
    const { transcript } = this;
    return (this.written = this.written.then(async () => {
      if (!transcript.hasRoomFor(piece)) this.overflow = { status: 'MemoryOut', ...TOO_LONG };
      if (this.overflow) return this.cut(this.overflow);
      const isOpening = transcript.isEmpty;
      const text = transcript.add(piece);
      if (isOpening) await this.briefGuard();
      await this.print(text);
    }));
  }

  /** The exit code is that of the answer, unless the user has stopped parc. */
  async finish(ending: Outcome): Promise<never> {
    await this.written;
    await tellGuard({ kind: 'printing' });
    return printAndExit(this.transcript.rest(this.overflow ?? ending), ending.exitCode ?? exitCodeOf(this.outcome));
  }

  /** Tells it how to end the output if this process aborts. That changes only until the body has begun. */
  private briefGuard(): Promise<void> {
    return tellGuard({ kind: 'decided', rest: this.transcript.rest(ABORTED) });
  }

  private async print(text: string): Promise<void> {
    this.waitingSince = performance.now();
    const error = await write(process.stdout, text);
    this.millisecondsWaited = this.secondsWaited * 1000;
    this.waitingSince = undefined;
    if (error) await exitAfter(error, exitCodeOf(this.outcome));
  }
}
