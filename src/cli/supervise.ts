import { statSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { MAX_INPUT_SIZE } from '../tptp/limits';
import { Crew } from './crew';
import type { Job } from './job';
import { type Limits, watchLimits } from './limits';
import type { Outcome } from './outcome';
import { onStopSignal } from './signals';
import { showProgress } from './terminal';

/**
 * Runs a job in worker threads, which leaves this one free to keep the limits and answer signals whatever the job
 * is doing. A thread, unlike a child process, cannot outlive parc. The first thing to end the run decides its outcome.
 */
export async function supervise(worker: Worker, job: Job, limits: Limits): Promise<Outcome> {
  if (readsStandardInput(job)) unblockStandardInput();
  let end!: (outcome: Outcome) => void;
  const ending = new Promise<Outcome>((resolve) => (end = resolve));
  const crew = new Crew(limits.megabytes, end);
  crew.employ(worker, job);
  const eraseProgress = showProgress(() => crew.statistics);
  onStopSignal(end);
  watchLimits(limits, end, bytesToLoad(job.problemPath));
  const outcome = await ending;

  // At once, since a slow reader can keep the process alive for long.
  crew.dismiss();
  eraseProgress();
  return { ...outcome, statistics: crew.statistics };
}

/** A file is held twice while it is decoded. If it cannot be read, the worker will say why. */
function bytesToLoad(path: string): number {
  try {
    const { size } = statSync(path);
    return size > MAX_INPUT_SIZE ? 0 : 2 * size;
  } catch {
    return 0;
  }
}

function readsStandardInput(job: Job): boolean {
  return job.problemPath === '-' || (job.kind === 'check' && job.outputPath === '-');
}

/**
 * Node cannot exit while a thread is blocked in `read`. Making this stream puts a pipe or terminal in non-blocking mode
 * until exit, so the worker waits between reads instead, where it can be stopped.
 */
function unblockStandardInput(): void {
  process.stdin.pause();
}
