/**
 * The worker threads of one run. The job begins in one thread, which may hand out shares of its schedule to others. The
 * first to find an answer wins, and the others are stopped.
 *
 * A job that fills its stack starts over on a large one. Searches are deterministic, so it then sends the same messages
 * again, and the group drops the shares, trace lines and pieces of evidence that it has already passed on.
 */
import type { Worker } from 'node:worker_threads';
import type { Decision, Piece } from '../library/evidence';
import { outcomeOfFault } from '../library/fault';
import { Findings } from '../library/findings';
import type { RequestedLimits } from '../library/limits';
import type { Stack } from '../library/node/resources';
import { RestartableWorker } from '../library/node/restartable-worker';
import { type Statistics, sumOf } from '../saturation/statistics';
import { takeFromBacklog } from './backlog';
import type { Job, JobMessage, OutputMessage, ShareJob, WorkerMessage } from './job';
import type { CommandOutcome } from './outcome';
import { loadStatistics, type SharedStatistics } from './shared-statistics';
import { startWorker } from './thread';

interface RunningJob {
  readonly job: Job | ShareJob;
  readonly worker: RestartableWorker<JobMessage, WorkerMessage>;
  /** Shared with the thread while it searches, and then replaced by the final figures. */
  statistics?: SharedStatistics | Statistics;
}

/** The promises resolve when the reader has taken the text. */
export interface WorkerGroupListener {
  /** The problem has been read, and its file asks for these limits. */
  read(limits: RequestedLimits): void;
  /** Called at most once, with the answer. After that, `end` only tells whether the evidence is complete. */
  decided(decision: Decision): void;
  piece(piece: Piece): Promise<unknown> | undefined;
  trace(lines: readonly string[]): Promise<unknown> | undefined;
  end(outcome: CommandOutcome): void;
}

export class WorkerGroup {
  readonly findings = new Findings();
  private readonly jobs: RunningJob[] = [];
  private remarks: readonly string[] = [];
  private jobsFinished = 0;
  /** Counted from the last start of the job. A traced run has only one job. */
  private linesReceived = 0;
  private linesPrinted = 0;
  private piecesPrinted = 0;
  private isDecided = false;
  private isOutOfWork = false;

  constructor(
    private readonly memoryLimitMb: number,
    private readonly listener: WorkerGroupListener,
  ) {}

  /** The sum over all threads, or undefined if no search has begun. */
  get statistics(): Statistics | undefined {
    const all = this.jobs.flatMap(({ statistics = [] }) =>
      statistics instanceof Float64Array ? loadStatistics(statistics) : statistics,
    );
    return all.length > 0 ? sumOf(...all) : undefined;
  }

  /** The outcome of a run that comes to this ending before any thread has decided it. */
  completed(ending: CommandOutcome): CommandOutcome {
    return { ...this.withTotals(this.findings.completed(ending)), exitCode: ending.exitCode };
  }

  /** Adds the remarks on the input, and the statistics of all threads. */
  private withTotals<O extends CommandOutcome>(outcome: O): O {
    return { ...outcome, comments: [...this.remarks, ...(outcome.comments ?? [])], statistics: this.statistics };
  }

  /** Runs the job in a new thread, or in `early` if that was started ahead of time. */
  start(job: Job | ShareJob, early?: Worker): void {
    const launch = (stack: Stack): Worker => {
      const thread = early && stack === 'modest' ? early : startWorker(job.kind, this.memoryLimitMb, stack);
      thread.stderr.on('data', (text: Buffer) => process.stderr.write(text));
      return thread;
    };
    const worker = new RestartableWorker<JobMessage, WorkerMessage>(launch, {
      receive: (message) => this.receive(running, message),
      fail: (fault) => this.listener.end(outcomeOfFault(fault)),
    });
    const running = { job, worker };
    this.jobs.push(running);
    worker.start();
    worker.post({ job });
  }

  /** Resolves when the threads have given their memory back. */
  stop(): Promise<unknown> {
    return Promise.all(this.jobs.map(({ worker }) => worker.stop()));
  }

  private receive(running: RunningJob, message: WorkerMessage): void {
    switch (message.kind) {
      case 'remarks':
        this.remarks = message.remarks;
        return this.listener.read(message.limits);
      case 'found':
        return this.findings.add(message.finding, running);
      case 'searching':
        return void (running.statistics = message.statistics);
      case 'share':
        if (this.jobs.length === 1) for (const job of message.jobs) this.start(job);
        return;
      case 'decided':
        return this.decide(running, message);
      case 'piece':
      case 'trace':
        return void this.print(message).then(() => takeFromBacklog(message.backlog));
      case 'done':
        if (running.worker.needsLargeStack(message.outcome)) return void this.startOver(running, message.sources);
        return this.finish(running, message.outcome);
    }
  }

  private async print(message: OutputMessage): Promise<unknown> {
    if (message.kind === 'piece') {
      if (message.number < this.piecesPrinted) return;
      this.piecesPrinted++;
      return this.listener.piece(message);
    }
    const lines = message.lines.slice(this.linesPrinted - this.linesReceived);
    this.linesReceived += message.lines.length;
    this.linesPrinted += lines.length;
    return this.listener.trace(lines);
  }

  private decide(winner: RunningJob, decision: Decision): void {
    if (this.isDecided) return;
    this.isDecided = true;
    winner.statistics = decision.outcome.statistics ?? winner.statistics;
    this.listener.decided({ ...decision, outcome: this.withTotals(decision.outcome) });
    for (const other of this.jobs) if (other !== winner) void other.worker.stop();
  }

  private async startOver({ job, worker }: RunningJob, sources: JobMessage['sources']): Promise<void> {
    // The new thread may need the address space of the old one.
    await worker.useLargeStack();
    this.linesReceived = 0;
    worker.start();
    worker.post({ job, sources });
  }

  /** A job that has given up or run out of work ends the run only if it is the last. Any other outcome ends it now. */
  private finish(running: RunningJob, outcome: CommandOutcome): void {
    const { status } = outcome;
    void running.worker.stop();
    running.statistics = outcome.statistics ?? running.statistics;
    this.isOutOfWork ||= status === 'ResourceOut';
    this.jobsFinished++;
    if (status !== 'GaveUp' && status !== 'ResourceOut') return this.listener.end(outcome);
    if (this.jobsFinished === this.jobs.length)
      this.listener.end(status === 'GaveUp' && this.isOutOfWork ? { status: 'ResourceOut' } : outcome);
  }
}
