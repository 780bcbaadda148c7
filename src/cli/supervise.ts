import { statSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { MAX_INPUT_SIZE } from '../tptp/limits';
import type { Run } from './arguments';
import { Crew } from './crew';
import { isGuarded } from './guarded';
import type { Job } from './job';
import { watchLimits } from './limits';
import type { Outcome } from './outcome';
import { tracePrinter } from './print';
import { onStopSignal } from './signals';
import { showProgress } from './terminal';
import { stackFor } from './thread';

/**
 * Runs a job in worker threads, which leaves this one free to keep the limits and answer signals whatever the job
 * is doing. A thread, unlike a child process, cannot outlive parc. The first thing to end the run decides its outcome.
 */
export async function supervise(early: Worker | undefined, { job, limits, presentation }: Run): Promise<Outcome> {
  if (inputsOf(job).includes('-')) unblockStandardInput();
  let end!: (outcome: Outcome) => void;
  const ending = new Promise<Outcome>((resolve) => (end = resolve));
  const isTraced = job.kind === 'prove' && job.trace;
  const onTrace = isTraced ? tracePrinter(presentation, () => end({ status: 'GaveUp' })) : undefined;
  const crew = new Crew(limits.megabytes, end, onTrace);
  crew.employ(job, stackFor(inputsOf(job)), early);
  const eraseProgress = showProgress(() => (isTraced ? undefined : crew.statistics));
  onStopSignal(end);
  watchLimits(limits, end, bytesToLoad(job.problemPath));
  const outcome = await ending;

  // At once, since a slow reader can keep the process alive for long.
  const dismissal = crew.dismiss();
  eraseProgress();
  // Where room is scarce, printing needs that of the threads.
  if (isGuarded()) await dismissal;
  // The trace may be on standard error, for whose reader exiting does not wait.
  if (isTraced) await new Promise((resolve) => process.stderr.on('error', resolve).write('', resolve));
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

function inputsOf(job: Job): string[] {
  return job.kind === 'check' ? [job.problemPath, job.outputPath] : [job.problemPath];
}

/**
 * Node cannot exit while a thread is blocked in `read`. Making this stream puts a pipe or terminal in non-blocking mode
 * until exit, so the worker waits between reads instead, where it can be stopped.
 */
function unblockStandardInput(): void {
  process.stdin.pause();
}
