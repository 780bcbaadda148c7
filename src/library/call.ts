/** One call of the library, on the caller's thread: it keeps the time limit, and serves the callbacks. */
import type { Statistics } from '../saturation/statistics';
import type { AbortWatcher } from './abort-watcher';
import type { ProveOptions } from './api';
import { cutOf } from './cut';
import { assembled, type Decision, LEAST_WRITING_MS, LONGEST_STRING, type Piece, TOO_LONG } from './evidence';
import { outcomeOfFault } from './fault';
import { Findings } from './findings';
import { type Limits, outOfTime, withRequested } from './limits';
import type { Included, LibraryTask, ProveTask, Reply } from './messages';
import type { Outcome } from './outcome';
import type { Thread, ThreadListener, WorkerPool } from './pool';

/** A longer delay makes a timer fire at once. It is 24 days. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** After more work than this a thread holds a lot of memory, and only ending it gives that back at once. */
const MOST_WORK_BEFORE_REUSE = 1_000_000;

export type CallOptions = Pick<ProveOptions, 'signal' | 'include' | 'onProgress'>;

export interface Ending {
  readonly outcome: Outcome<string>;
  readonly seconds: number;
  /** As a file, if they were asked for. */
  readonly lemmas?: string;
}

/** A call waits for a thread, gives it the task and collects the replies. It ends in either `finish` or `abandon`. */
export class Call implements ThreadListener {
  private readonly stopWaiting: () => void;
  private readonly stopWatching: (() => void) | undefined;
  private thread: Thread | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private start = 0;
  private statistics: Statistics | undefined;
  private remarks: readonly string[] = [];
  private decision: Decision | undefined;
  private readonly pieces: Piece[] = [];
  private characters = 0;
  private readonly findings = new Findings();
  private limits: Limits;

  constructor(
    private readonly pool: WorkerPool,
    aborts: AbortWatcher,
    private readonly task: LibraryTask,
    private readonly options: CallOptions,
    private readonly resolve: (ending: Ending) => void,
    private readonly reject: (reason: unknown) => void,
  ) {
    const { signal } = options;
    this.limits = task.limits;
    this.stopWatching = signal && aborts.watch(signal, () => this.abandon(signal.reason));
    this.stopWaiting = pool.whenFree(() => this.begin());
  }

  receive(reply: Reply): void {
    switch (reply.kind) {
      case 'include':
        return void this.resolveInclude(reply.name).then((file) => this.thread?.post(file));
      case 'remarks':
        this.remarks = reply.remarks;
        // The text may come from anyone, so it can only lower the limit.
        if ((reply.limits.seconds ?? Infinity) >= this.limits.seconds) return;
        this.limits = withRequested(this.limits, reply.limits);
        return this.keepTimeLimit(0);
      case 'found':
        return this.findings.add(reply.finding);
      case 'progress':
        return this.reportProgress(reply.statistics);
      case 'decided':
        this.decision = reply;
        return this.keepTimeLimit(LEAST_WRITING_MS);
      case 'piece':
        return this.collect(reply);
      case 'done':
        return this.finish(reply.outcome, canReuseThreadAfter(reply.outcome));
    }
  }

  fail(fault: unknown): void {
    this.finish(outcomeOfFault(fault), false);
  }

  private begin(): void {
    this.start = performance.now();
    this.keepTimeLimit(0);
    try {
      this.thread = this.pool.acquire(this);
      this.thread.post(this.task);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Sets the timer to the time limit, but to no less than `leastMilliseconds` from now. */
  private keepTimeLimit(leastMilliseconds: number): void {
    const { limits } = this;
    const milliseconds = Math.max(leastMilliseconds, this.start + limits.seconds * 1000 - performance.now());
    clearTimeout(this.timer);
    if (milliseconds <= LONGEST_TIMER_MS)
      this.timer = setTimeout(() => this.finish(outOfTime(limits), false), milliseconds);
  }

  private reportProgress(statistics: Statistics): void {
    this.statistics = statistics;
    try {
      this.options.onProgress?.(statistics);
    } catch (error) {
      this.abandon(error);
    }
  }

  private collect(piece: Piece): void {
    // A task that starts over on a large stack sends its first pieces again.
    if (piece.number < this.pieces.length) return;
    this.characters += piece.text?.length ?? 0;
    if (this.characters > LONGEST_STRING) return this.finish({ status: 'MemoryOut', ...TOO_LONG }, false);
    this.pieces.push(piece);
  }

  /** The answer, with as much of its evidence as arrived before the run came to its `ending`. */
  private withEvidence({ outcome, evidence }: Decision, ending: Outcome<string>): Outcome {
    const cut = cutOf(outcome, ending, evidence, (this.task as ProveTask).proofFormat);
    const last: Piece[] = cut ? [{ kind: 'piece', number: this.pieces.length, text: cut.lastLine }] : [];
    const comments = (outcome.comments ?? []).concat(cut?.remark ?? []);
    return assembled({ ...outcome, comments }, evidence, [...this.pieces, ...last]);
  }

  private async resolveInclude(name: string): Promise<Included> {
    try {
      const text: unknown = await this.options.include?.(name);
      if (text === undefined || typeof text === 'string') return { kind: 'included', text };
      return { kind: 'included', failure: 'the option include must give a string or undefined' };
    } catch (error) {
      return { kind: 'included', failure: messageOf(error) };
    }
  }

  private finish(ending: Outcome<string>, canBeReused: boolean): void {
    const { task, findings, decision } = this;
    const outcome = decision
      ? this.withEvidence(decision, ending)
      : findings.completed({ statistics: this.statistics, ...ending });
    this.cleanUp(canBeReused);
    this.resolve({
      outcome: { ...outcome, comments: [...this.remarks, ...(outcome.comments ?? [])] },
      seconds: (performance.now() - this.start) / 1000,
      lemmas: task.kind === 'prove' && task.lemmas ? findings.lemmaFile(task.name) : undefined,
    });
  }

  private abandon(reason: unknown): void {
    this.cleanUp(false);
    this.reject(reason);
  }

  private cleanUp(canBeReused: boolean): void {
    this.stopWaiting();
    clearTimeout(this.timer);
    this.stopWatching?.();
    if (this.thread) this.pool.release(this.thread, canBeReused);
    this.thread = undefined;
  }
}

function canReuseThreadAfter({ status, statistics }: Outcome<string>): boolean {
  return status !== 'MemoryOut' && (statistics?.work ?? 0) <= MOST_WORK_BEFORE_REUSE;
}

/** The caller's code may throw anything, and not everything converts to a string. */
function messageOf(thrown: unknown): string {
  const message: unknown = typeof thrown === 'string' ? thrown : (thrown as Error | undefined)?.message;
  return typeof message === 'string' ? message : 'the option include failed';
}
