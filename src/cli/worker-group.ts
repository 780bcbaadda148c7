import type { Worker } from 'node:worker_threads';
import type { Decision, Piece } from '../library/evidence';
import { isStackFull, outcomeOfFault } from '../library/fault';
import type { Stack } from '../library/node/resources';
import { addStatistics, emptyStatistics, type Statistics } from '../saturation/statistics';
import { takeFromBacklog } from './backlog';
import type { JobMessage, Job, Printable, ShareJob, InputFiles, WorkerMessage } from './job';
import type { CommandOutcome } from './outcome';
import { loadStatistics, type SharedStatistics, sharedStatistics, storeStatistics } from './shared-statistics';
import { startWorker } from './thread';

interface RunningJob {
  readonly worker: Worker;
  readonly job: Job | ShareJob;
  readonly stack: Stack;
  linesTraced: number;
  isOver: boolean;
}

/** The promises resolve when the reader has taken the text. */
export interface WorkerGroupListener {
  /** Is called at most once. From then on, `end` only tells whether the evidence is complete. */
  decided(decision: Decision): void;
  piece(piece: Piece): Promise<unknown> | undefined;
  trace(lines: readonly string[]): Promise<unknown> | undefined;
  end(outcome: CommandOutcome): void;
}

/**
 * The worker threads of a run. A job begins in one, which may hand out shares of it. A job that fills a modest stack
 * starts over with a large one. It then repeats itself exactly, so what it has shared or printed before is left out.
 */
export class WorkerGroup {
  private readonly attempts = new Set<RunningJob>();
  private readonly reports = new Map<Job | ShareJob, SharedStatistics>();
  private remarks: readonly string[] = [];
  /** The first job with an answer. The others are stopped then. */
  private winner: Job | ShareJob | undefined;
  private unfinishedJobs = 1;
  private linesPrinted = 0;
  private piecesPrinted = 0;
  private hasShared = false;
  private isOutOfWork = false;
  private isDismissed = false;

  constructor(
    private readonly memoryLimitMb: number,
    private readonly listener: WorkerGroupListener,
  ) {}

  /** Nothing before a search has begun. */
  get statistics(): Statistics | undefined {
    if (this.reports.size === 0) return undefined;
    return [...this.reports.values()].map(loadStatistics).reduce((sum, s) => addStatistics(sum, s), emptyStatistics());
  }

  /** With the remarks on the input, and the statistics of all threads. */
  completed<O extends CommandOutcome>(outcome: O): O {
    return { ...outcome, comments: [...this.remarks, ...(outcome.comments ?? [])], statistics: this.statistics };
  }

  /** In a new thread, unless one is `waiting`. */
  employ(assignment: JobMessage, stack: Stack, waiting?: Worker): void {
    const { job } = assignment;
    try {
      const worker = waiting ?? startWorker(job.kind, this.memoryLimitMb, stack);
      const attempt: RunningJob = { worker, job, stack, linesTraced: 0, isOver: false };
      const fail = (fault: unknown): void => void (attempt.isOver || this.listener.end(outcomeOfFault(fault)));
      this.attempts.add(attempt);
      worker.postMessage(assignment);
      worker.stderr.on('data', (text: Buffer) => process.stderr.write(text));
      worker.on('message', (message: WorkerMessage) => attempt.isOver || this.receive(attempt, message));
      worker.on('error', fail);
      worker.on('exit', () => fail('the worker ended without an answer'));
    } catch (error) {
      this.listener.end(outcomeOfFault(error));
    }
  }

  /** Resolves when the threads have given their memory back. */
  async dismiss(): Promise<void> {
    this.isDismissed = true;
    await Promise.all([...this.attempts].map(stop));
  }

  private receive(attempt: RunningJob, message: WorkerMessage): void {
    if (message.kind === 'remarks') this.remarks = message.remarks;
    else if (message.kind === 'searching') this.reports.set(attempt.job, message.statistics);
    else if (message.kind === 'share') this.share(message.jobs);
    else if (message.kind === 'decided') this.decide(attempt, message);
    else if (message.kind !== 'done') void this.print(attempt, message).then(() => takeFromBacklog(message.backlog));
    else if (attempt.stack === 'modest' && isStackFull(message.outcome)) void this.startOver(attempt, message.sources);
    else this.finish(attempt, message.outcome);
  }

  private async print(attempt: RunningJob, message: Printable): Promise<unknown> {
    if (message.kind === 'piece') {
      if (message.number < this.piecesPrinted) return;
      this.piecesPrinted++;
      return this.listener.piece(message);
    }
    const lines = message.lines.slice(this.linesPrinted - attempt.linesTraced);
    attempt.linesTraced += message.lines.length;
    this.linesPrinted += lines.length;
    return this.listener.trace(lines);
  }

  private share(jobs: readonly ShareJob[]): void {
    if (this.hasShared) return;
    this.hasShared = true;
    this.unfinishedJobs += jobs.length;
    for (const job of jobs) this.employ({ job }, 'modest');
  }

  private decide(attempt: RunningJob, decision: Decision): void {
    if (this.winner) return;
    this.winner = attempt.job;
    this.report(attempt, decision.outcome);
    this.listener.decided({ ...decision, outcome: this.completed(decision.outcome) });
    for (const other of this.attempts) if (other !== attempt) void stop(other);
  }

  private async startOver(attempt: RunningJob, sources: InputFiles | undefined): Promise<void> {
    // The new thread may need the room of the old one.
    await stop(attempt);
    const { job } = attempt;
    if (!this.isDismissed && (this.winner ?? job) === job) this.employ({ job, sources }, 'large');
  }

  /** That one core has run out of inferences or of work ends the run only if it is the last. */
  private finish(attempt: RunningJob, outcome: CommandOutcome): void {
    attempt.isOver = true;
    this.unfinishedJobs--;
    this.report(attempt, outcome);
    this.isOutOfWork ||= outcome.status === 'ResourceOut';
    if (outcome.status !== 'GaveUp' && outcome.status !== 'ResourceOut') return this.listener.end(outcome);
    if (this.unfinishedJobs === 0)
      this.listener.end(outcome.status === 'GaveUp' && this.isOutOfWork ? { status: 'ResourceOut' } : outcome);
  }

  private report({ job }: RunningJob, { statistics }: CommandOutcome): void {
    if (!statistics) return;
    const final = sharedStatistics();
    storeStatistics(final, statistics);
    this.reports.set(job, final);
  }
}

function stop(attempt: RunningJob): Promise<unknown> {
  attempt.isOver = true;
  return attempt.worker.terminate();
}
