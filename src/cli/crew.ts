import type { Worker } from 'node:worker_threads';
import { addStatistics, emptyStatistics, type Statistics } from '../saturation/statistics';
import { isStackFull, outcomeOfFault } from '../library/fault';
import type { Stack } from '../library/node/resources';
import type { Job, ShareJob, TraceMessage, WorkerMessage } from './job';
import type { Outcome } from './outcome';
import { startWorker } from './thread';

interface Attempt {
  readonly worker: Worker;
  readonly job: Job | ShareJob;
  readonly stack: Stack;
  linesTraced: number;
  isOver: boolean;
}

/**
 * The worker threads of a run. A job begins in one, which may hand out shares of it. A job that fills a modest stack
 * starts over with a large one. It then repeats itself exactly, so what it has shared or traced before is left out.
 */
export class Crew {
  private readonly attempts = new Set<Attempt>();
  private readonly reports = new Map<Job | ShareJob, Statistics>();
  private unfinishedJobs = 1;
  private linesPrinted = 0;
  private hasShared = false;
  private isOutOfWork = false;
  private isDismissed = false;

  constructor(
    private readonly memoryLimitMb: number,
    private readonly end: (outcome: Outcome) => void,
    private readonly onTrace?: (message: TraceMessage) => void,
  ) {}

  /** Nothing before a search has begun. */
  get statistics(): Statistics | undefined {
    if (this.reports.size === 0) return undefined;
    return [...this.reports.values()].reduce((sum, report) => addStatistics(sum, report), emptyStatistics());
  }

  /** In a new thread, unless one is `waiting`. */
  employ(job: Job | ShareJob, stack: Stack, waiting?: Worker): void {
    try {
      const worker = waiting ?? startWorker(job.kind, this.memoryLimitMb, stack);
      const attempt: Attempt = { worker, job, stack, linesTraced: 0, isOver: false };
      this.attempts.add(attempt);
      worker.postMessage(job);
      worker.stderr.on('data', (text: Buffer) => process.stderr.write(text));
      worker.on('message', (message: WorkerMessage) => this.receive(attempt, message));
      worker.on('error', (error) => this.end(outcomeOfFault(error)));
      worker.on('exit', () => attempt.isOver || this.end(outcomeOfFault('the worker ended without an answer')));
    } catch (error) {
      this.end(outcomeOfFault(error));
    }
  }

  /** Resolves when the threads have given their memory back. */
  async dismiss(): Promise<void> {
    this.isDismissed = true;
    await Promise.all([...this.attempts].map(({ worker }) => worker.removeAllListeners('message').terminate()));
  }

  private receive(attempt: Attempt, message: WorkerMessage): void {
    if (message.kind === 'progress') this.reports.set(attempt.job, message.statistics);
    else if (message.kind === 'trace') this.trace(attempt, message);
    else if (message.kind === 'share') this.share(message.jobs);
    else if (attempt.stack === 'modest' && isStackFull(message.outcome)) void this.startOver(attempt);
    else this.finish(attempt, message.outcome);
  }

  private trace(attempt: Attempt, message: TraceMessage): void {
    const lines = message.lines.slice(this.linesPrinted - attempt.linesTraced);
    attempt.linesTraced += message.lines.length;
    this.linesPrinted += lines.length;
    this.onTrace?.({ ...message, lines });
  }

  private share(jobs: readonly ShareJob[]): void {
    if (this.hasShared) return;
    this.hasShared = true;
    this.unfinishedJobs += jobs.length;
    for (const job of jobs) this.employ(job, 'modest');
  }

  private async startOver(attempt: Attempt): Promise<void> {
    attempt.isOver = true;
    // The new thread may need the room of the old one.
    await attempt.worker.terminate();
    if (!this.isDismissed) this.employ(attempt.job, 'large');
  }

  /** That one core has run out of inferences or of work ends the run only if it is the last. */
  private finish(attempt: Attempt, outcome: Outcome): void {
    attempt.isOver = true;
    this.unfinishedJobs--;
    if (outcome.statistics) this.reports.set(attempt.job, outcome.statistics);
    this.isOutOfWork ||= outcome.status === 'ResourceOut';
    if (outcome.status !== 'GaveUp' && outcome.status !== 'ResourceOut') return this.end(outcome);
    if (this.unfinishedJobs === 0)
      this.end(outcome.status === 'GaveUp' && this.isOutOfWork ? { status: 'ResourceOut' } : outcome);
  }
}
