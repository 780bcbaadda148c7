import { statSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { LEAST_WRITING_MS } from '../library/evidence';
import { withRequested } from '../library/limits';
import { MAX_INPUT_SIZE } from '../tptp/limits';
import type { Run } from './arguments';
import { inputPathsOf } from './job';
import { LemmaSaver, LEMMAS_NOT_SAVED } from './lemmas';
import { watchLimits } from './limits';
import type { CommandOutcome } from './outcome';
import { EvidencePrinter, printOutcome } from './output/printer';
import { tracePrinter } from './output/trace';
import { write } from './print';
import { onStopSignal } from './signals';
import { showProgress } from './terminal';
import { isWatched, secondsSinceStart } from './watched';
import { WorkerGroup } from './worker-group';

/**
 * Runs a job in worker threads, which leaves this one free to keep the limits and answer signals whatever the job
 * is doing. A thread, unlike a child process, cannot outlive parc. The first thing to end the run decides its outcome,
 * unless an answer has come before. Prints the outcome, and exits.
 */
export async function supervise(early: Worker | undefined, run: Run): Promise<never> {
  const { job, presentation } = run;
  let { limits } = run;
  if (inputPathsOf(job).includes('-')) unblockStandardInput();
  let end!: (outcome: CommandOutcome) => void;
  const ending = new Promise<CommandOutcome>((resolve) => (end = resolve));
  const isTraced = job.kind === 'prove' && job.trace;
  const printTrace = isTraced ? tracePrinter(presentation, () => end({ status: 'GaveUp' })) : undefined;
  let printer: EvidencePrinter | undefined;
  let deadline = limits.seconds;
  const workers = new WorkerGroup(limits.megabytes, {
    read(requested) {
      limits = withRequested(limits, requested);
      if (!printer) deadline = limits.seconds;
    },
    decided(decision) {
      eraseProgress();
      deadline = Math.max(deadline, secondsSinceStart() + LEAST_WRITING_MS / 1000);
      printer = new EvidencePrinter(decision, presentation, end);
    },
    piece: (piece) => printer?.add(piece),
    trace: (lines) => printTrace?.(lines),
    end,
  });
  const eraseProgress = showProgress(() => (isTraced ? undefined : workers.statistics), workers.findings);
  const saver =
    job.kind === 'prove' && job.lemmaPath !== undefined
      ? new LemmaSaver(job.lemmaPath, job.hintsPath, presentation.problem, workers.findings)
      : undefined;
  workers.start(job, early);
  onStopSignal(end);
  const secondsLeft = (): number => deadline + (printer?.secondsWaited ?? 0) - secondsSinceStart();
  watchLimits(() => limits, secondsLeft, end, bytesToLoad(job.problemPath));
  const outcome = await ending;

  // Stop the threads before printing, since a slow reader can keep the process alive for a long time.
  const stopped = workers.stop();
  eraseProgress();
  const failure = saver?.finish(workers.statistics !== undefined, outcome);
  if (failure !== undefined) await write(process.stderr, `parc: ${failure}\n`);
  // Under a tight limit on address space, printing needs the memory that the threads give back.
  if (isWatched()) await stopped;
  // The trace may have gone to standard error, and exiting would not wait for that to be read.
  if (isTraced) await write(process.stderr, '');
  const last = failure === undefined ? outcome : { ...outcome, exitCode: outcome.exitCode ?? LEMMAS_NOT_SAVED };
  return printer ? printer.finish(last) : printOutcome(workers.completed(last), presentation);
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

/**
 * Node cannot exit while a thread is blocked in `read`. Making this stream puts a pipe or terminal in non-blocking mode
 * until exit, so the worker waits between reads instead, where it can be stopped.
 */
function unblockStandardInput(): void {
  process.stdin.pause();
}
