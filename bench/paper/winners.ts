/** Running the winning strategies alone, to see that each repeats the evidence that its schedule gave. */
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { tasksOf } from '../../src/experiment/batch/tasks';
import type { RunRecord } from '../../src/experiment/run-file';
import { LocalRunner } from '../../src/experiment/runner/local';
import type { Task } from '../../src/experiment/runner/task';
import { isAnswer } from '../../src/experiment/status';
import { DEFAULT_MEMORY_LIMIT_MB } from '../../src/library/limits';
import { PARC } from '../measure';

export interface Repetition {
  /** The result of the winning strategy alone. */
  readonly record: RunRecord;
  /** Whether its proof, saturation or model is the schedule's, byte for byte. */
  readonly isExact: boolean;
}

/** `proofs` has the evidence of the run, and `proofFolder` gets that of the repetitions. */
export async function repeatAnswers(
  run: readonly RunRecord[],
  proofs: string,
  proofFolder: string,
): Promise<Repetition[]> {
  const method = { args: [], seconds: 0, megabytes: DEFAULT_MEMORY_LIMIT_MB, cores: 1, proofFolder };
  const paths = run.map(({ path }) => path);
  const answers = new Map<Task, RunRecord>();
  tasksOf(paths, method).forEach((task, i) => {
    const { status, strategy } = run[i];
    if (isAnswer(status)) answers.set({ ...task, args: [`--strategy=${strategy}`] }, run[i]);
  });

  const repetitions: Repetition[] = [];
  await new LocalRunner([process.execPath, PARC], availableParallelism()).run(
    [...answers.keys()],
    (task, result) => {
      const file = result.proofFile;
      const isExact = file !== undefined && haveSameText(file, join(proofs, basename(file)));
      repetitions.push({ record: { ...answers.get(task), ...result } as RunRecord, isExact });
    },
    new AbortController().signal,
  );
  return repetitions;
}

function haveSameText(file: string, other: string): boolean {
  return existsSync(other) && readFileSync(file).equals(readFileSync(other));
}
