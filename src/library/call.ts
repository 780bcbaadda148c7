/** One call of `prove`, on the caller's thread: it keeps the time limit, and serves the callbacks. */
import type { Statistics } from '../saturation/statistics';
import { formatStrategy, StrategyError } from '../settings/spec';
import { AbortWatcher } from './abort-watcher';
import type { prove, ProveOptions, ProveResult } from './api';
import { cutOf } from './cut';
import { type Decision, LEAST_WRITING_MS, LONGEST_STRING, type Piece, TOO_LONG } from './evidence';
import { outcomeOfFault } from './fault';
import { outOfTime } from './limits';
import type { Included, ProveTask, Reply } from './messages';
import { type Outcome, resultOf } from './outcome';
import { type Platform, type Thread, type ThreadListener, WorkerPool } from './pool';
import { DEFAULT_NAME, taskOf } from './task';

/** A longer delay makes a timer fire at once. It is 24 days. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** After more work than this a thread holds a lot of memory, and only ending it gives that back at once. */
const MOST_WORK_BEFORE_REUSE = 1_000_000;

/** Makes `prove` for a platform. */
export function proverOn(platform: Platform): typeof prove {
  const pool = new WorkerPool(platform);
  const aborts = new AbortWatcher();
  return async (text, options = {}) => {
    let task: ProveTask;
    try {
      task = taskOf(text, options);
    } catch (error) {
      if (!(error instanceof StrategyError)) throw error;
      const name = typeof options?.name === 'string' ? options.name : DEFAULT_NAME;
      return resultOf({ status: 'UsageError' as const, message: error.message }, name, 0);
    }
    const { signal, include, onProgress } = options;
    signal?.throwIfAborted();
    return new Promise(
      (resolve, reject) => new Call(pool, aborts, task, { signal, include, onProgress }, resolve, reject),
    );
  };
}

/** A call waits for a thread, gives it the task and collects the replies. It ends in either `finish` or `abandon`. */
class Call implements ThreadListener {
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

  constructor(
    private readonly pool: WorkerPool,
    aborts: AbortWatcher,
    private readonly task: ProveTask,
    private readonly options: Pick<ProveOptions, 'signal' | 'include' | 'onProgress'>,
    private readonly resolve: (result: ProveResult) => void,
    private readonly reject: (reason: unknown) => void,
  ) {
    const { signal } = options;
    this.stopWatching = signal && aborts.watch(signal, () => this.abandon(signal.reason));
    this.stopWaiting = pool.whenFree(() => this.begin());
  }

  receive(reply: Reply): void {
    switch (reply.kind) {
      case 'include':
        return void this.resolveInclude(reply.name).then((file) => this.thread?.post(file));
      case 'remarks':
        return void (this.remarks = reply.remarks);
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
    const { limits } = this.task;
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
  private withEvidence({ outcome, evidence }: Decision, ending: Outcome): Outcome {
    const cut = cutOf(outcome, ending, evidence, this.task.proofFormat);
    const lines = this.pieces.flatMap(({ text }) => text ?? []).concat(cut?.lastLine ?? []);
    const comments = (outcome.comments ?? []).concat(cut?.remark ?? []);
    const answers = this.pieces.at(0)?.answers;
    return { ...outcome, answers, comments, ...(evidence && { [evidence]: lines.join('\n') }) };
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

  private finish(ending: Outcome, canBeReused: boolean): void {
    const { name, method } = this.task;
    const outcome = this.decision ? this.withEvidence(this.decision, ending) : ending;
    this.cleanUp(canBeReused);
    const strategy = 'strategy' in method ? formatStrategy(method.strategy) : undefined;
    const seconds = (performance.now() - this.start) / 1000;
    const comments = [...this.task.remarks, ...this.remarks, ...(outcome.comments ?? [])];
    this.resolve(resultOf({ strategy, statistics: this.statistics, ...outcome, comments }, name, seconds));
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

function canReuseThreadAfter({ status, statistics }: Outcome): boolean {
  return status !== 'MemoryOut' && (statistics?.work ?? 0) <= MOST_WORK_BEFORE_REUSE;
}

/** The caller's code may throw anything, and not everything converts to a string. */
function messageOf(thrown: unknown): string {
  const message: unknown = typeof thrown === 'string' ? thrown : (thrown as Error | undefined)?.message;
  return typeof message === 'string' ? message : 'the option include failed';
}
