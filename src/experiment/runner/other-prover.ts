/** A task that another prover runs. It is known only by the SZS status that it prints. */
import { Replacement } from '../files/replace';
import { isAnswer } from '../status';
import { fillIn } from './command';
import type { Launcher } from './launcher';
import { resultOfExit } from './process';
import { StatusScanner } from './szs';
import type { Task, TaskResult } from './task';

export async function runOtherProver(task: Task, prover: readonly string[], launcher: Launcher): Promise<TaskResult> {
  const { path, seconds, megabytes, proofFile } = task;
  const scanner = new StatusScanner();
  const file = proofFile === undefined ? undefined : new ProofFile(proofFile);
  const onOutput = (text: string): void => {
    scanner.add(text);
    file?.add(text);
  };
  try {
    const exit = await launcher.run(fillIn(prover, path), { seconds, megabytes, onOutput });
    const status = scanner.finish();
    if (status === undefined || (exit.exceeded && !isAnswer(status))) return resultOfExit(exit);
    if (!file || !isAnswer(status)) return { status, seconds: exit.seconds };
    file.commit();
    return { status, seconds: exit.seconds, proofFile };
  } finally {
    file?.close();
  }
}

/** A prover's output, which is committed to the file only if there was an answer. */
class ProofFile extends Replacement {
  private failure: unknown;

  override add(text: string): void {
    try {
      super.add(text);
    } catch (error) {
      // This runs in a stream's listener, where nobody could catch the error, so `commit` throws it later.
      this.failure ??= error;
    }
  }

  override commit(): void {
    if (this.failure) throw this.failure;
    super.commit();
  }
}
