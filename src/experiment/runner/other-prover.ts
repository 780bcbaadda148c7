/** A task that another prover runs. It is known only by the SZS status that it prints. */
import { Replacement } from '../files/replace';
import { isAnswer } from '../status';
import { resultOfEnding, runProver } from './prover';
import { fillIn } from './command';
import { StatusScanner } from './szs';
import type { Context, Result, Task } from './task';

export async function runOtherProver(task: Task, prover: readonly string[], { launcher }: Context): Promise<Result> {
  const { path, seconds, megabytes, proofFile } = task;
  const scanner = new StatusScanner();
  const transcript = proofFile === undefined ? undefined : new Transcript(proofFile);
  const onOutput = (text: string): void => {
    scanner.add(text);
    transcript?.add(text);
  };
  try {
    const ending = await runProver(launcher, fillIn(prover, path), { seconds, megabytes, onOutput });
    const status = scanner.finish();
    if (status === undefined || (ending.exceeded && !isAnswer(status))) return resultOfEnding(ending);
    if (!transcript || !isAnswer(status)) return { status, seconds: ending.seconds };
    transcript.commit();
    return { status, seconds: ending.seconds, proofFile };
  } finally {
    transcript?.close();
  }
}

/** Output on its way to a file, which gets its name only if there was an answer. */
class Transcript extends Replacement {
  private failure: unknown;

  override add(text: string): void {
    try {
      super.add(text);
    } catch (error) {
      // A stream's listener has nobody to throw to.
      this.failure ??= error;
    }
  }

  override commit(): void {
    if (this.failure) throw this.failure;
    super.commit();
  }
}
