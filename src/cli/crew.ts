import type { Worker } from 'node:worker_threads';
import { addStatistics, emptyStatistics, type Statistics } from '../saturation/statistics';
import { outcomeOfFault } from '../library/fault';
import type { Job, ShareJob, TraceMessage, WorkerMessage } from './job';
import type { Outcome } from './outcome';
import { startWorker } from './thread';

/** The worker threads of a run. A job begins in one, which may hand out shares of it. */
export class Crew {
  private readonly working = new Set<Worker>();
  private readonly reports = new Map<Worker, Statistics>();
  private isOutOfWork = false;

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

  employ(worker: Worker, job: Job | ShareJob): void {
    this.working.add(worker);
    worker.postMessage(job);
    worker.stderr.on('data', (text: Buffer) => process.stderr.write(text));
    worker.on('message', (message: WorkerMessage) => this.receive(worker, message));
    worker.on('error', (error) => this.end(outcomeOfFault(error)));
    worker.on('exit', () => this.working.has(worker) && this.end(outcomeOfFault('the worker ended without an answer')));
  }

  dismiss(): void {
    for (const worker of this.working) void worker.removeAllListeners('message').terminate();
  }

  private receive(worker: Worker, message: WorkerMessage): void {
    if (message.kind === 'progress') this.reports.set(worker, message.statistics);
    else if (message.kind === 'trace') this.onTrace?.(message);
    else if (message.kind === 'share')
      for (const job of message.jobs) this.employ(startWorker(job.kind, this.memoryLimitMb), job);
    else this.finish(worker, message.outcome);
  }

  /** That one core has run out of inferences or of work ends the run only if it is the last. */
  private finish(worker: Worker, outcome: Outcome): void {
    this.working.delete(worker);
    if (outcome.statistics) this.reports.set(worker, outcome.statistics);
    this.isOutOfWork ||= outcome.status === 'ResourceOut';
    if (outcome.status !== 'GaveUp' && outcome.status !== 'ResourceOut') return this.end(outcome);
    if (this.working.size === 0)
      this.end(outcome.status === 'GaveUp' && this.isOutOfWork ? { status: 'ResourceOut' } : outcome);
  }
}
