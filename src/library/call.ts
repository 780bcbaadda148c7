/** One call of `prove`, on the caller's thread: it keeps the time limit, and serves the callbacks. */
import type { Statistics } from '../saturation/statistics';
import { formatStrategy, StrategyError } from '../settings/spec';
import { AbortWatcher } from './abort-watcher';
import type { prove, ProveOptions, ProveResult } from './api';
import {
  cutLine,
  type Decision,
  LEAST_WRITING_MS,
  LONGEST_STRING,
  type Piece,
  remarkOnCut,
  TOO_LONG,
} from './evidence';
import { outcomeOfFault } from './fault';
import { outOfTime } from './limits';
import type { Included, Reply, ProveTask } from './messages';
import { type Outcome, resultOf } from './outcome';
import { type Lease, type ThreadListener, type Platform, WorkerPool } from './pool';
import { DEFAULT_NAME, taskOf } from './task';

/** A longer delay makes a timer fire at once. It is 24 days. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** After more work than this a thread holds much memory, which only its end gives back at once. */
const MOST_WORK_BEFORE_REUSE = 1_000_000;

/** Makes `prove` for a platform. */
export function proverOn(platform: Platform): typeof prove {
  const shared = { pool: new WorkerPool(platform), aborts: new AbortWatcher() };
  return (text, options = {}) => call(shared, text, options);
}

interface Shared {
  readonly pool: WorkerPool;
  readonly aborts: AbortWatcher;
}

async function call(shared: Shared, text: string, options: ProveOptions): Promise<ProveResult> {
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
  return new Promise((resolve, reject) => new Call(shared, task, { signal, include, onProgress }, resolve, reject));
}

class Call implements ThreadListener {
  private readonly stopWaiting: () => void;
  private readonly stopWatching: (() => void) | undefined;
  private lease: Lease | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private start = 0;
  private statistics: Statistics | undefined;
  private remarks: readonly string[] = [];
  private decision: Decision | undefined;
  private readonly pieces: Piece[] = [];
  private characters = 0;

  constructor(
    { pool, aborts }: Shared,
    private readonly task: ProveTask,
    private readonly options: Pick<ProveOptions, 'signal' | 'include' | 'onProgress'>,
    private readonly resolve: (result: ProveResult) => void,
    private readonly reject: (reason: unknown) => void,
  ) {
    const { signal } = options;
    this.stopWatching = signal && aborts.watch(signal, () => this.abandon(signal.reason));
    this.stopWaiting = pool.whenFree(() => this.begin(pool));
  }

  receive(reply: Reply): void {
    if (reply.kind === 'include') return void this.resolveInclude(reply.name).then((file) => this.lease?.post(file));
    if (reply.kind === 'done') return this.finish(reply.outcome, leavesThreadFit(reply.outcome));
    if (reply.kind === 'remarks') return void (this.remarks = reply.remarks);
    if (reply.kind === 'decided') return this.decide(reply);
    if (reply.kind === 'piece') return this.collect(reply);
    this.statistics = reply.statistics;
    try {
      this.options.onProgress?.(reply.statistics);
    } catch (error) {
      this.abandon(error);
    }
  }

  fail(fault: unknown): void {
    this.finish(outcomeOfFault(fault), false);
  }

  private begin(pool: WorkerPool): void {
    this.start = performance.now();
    try {
      this.lease = pool.lease(this);
      this.lease.post(this.task);
    } catch (error) {
      return this.fail(error);
    }
    this.keepTimeLimit(0);
  }

  private keepTimeLimit(leastMilliseconds: number): void {
    const { limits } = this.task;
    const milliseconds = Math.max(leastMilliseconds, this.start + limits.seconds * 1000 - performance.now());
    clearTimeout(this.timer);
    if (milliseconds <= LONGEST_TIMER_MS)
      this.timer = setTimeout(() => this.finish(outOfTime(limits), false), milliseconds);
  }

  private decide(decision: Decision): void {
    this.decision = decision;
    this.keepTimeLimit(LEAST_WRITING_MS);
  }

  private collect(piece: Piece): void {
    if (piece.number < this.pieces.length) return;
    this.characters += piece.text?.length ?? 0;
    if (this.characters > LONGEST_STRING) return this.finish({ status: 'MemoryOut', ...TOO_LONG }, false);
    this.pieces.push(piece);
  }

  /** The decision with its evidence. An `ending` with another status has cut that short. */
  private explained(decision: Decision, ending: Outcome): Outcome {
    const { outcome, evidence } = decision;
    const cut = ending.status === outcome.status ? [] : [remarkOnCut(evidence, ending)];
    const lines = [
      ...this.pieces.flatMap(({ text }) => text ?? []),
      ...cut.map((remark) => cutLine(remark, evidence, this.task.proofFormat)),
    ];
    const comments = [...(outcome.comments ?? []), ...cut];
    return {
      ...outcome,
      answers: this.pieces.at(0)?.answers,
      comments,
      ...(evidence && { [evidence]: lines.join('\n') }),
    };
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
    const outcome = this.decision ? this.explained(this.decision, ending) : ending;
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
    this.lease?.end(canBeReused);
    this.lease = undefined;
  }
}

function leavesThreadFit({ status, statistics }: Outcome): boolean {
  return status !== 'MemoryOut' && (statistics?.work ?? 0) <= MOST_WORK_BEFORE_REUSE;
}

/** The caller's code may throw anything, and not everything converts to a string. */
function messageOf(thrown: unknown): string {
  const message: unknown = typeof thrown === 'string' ? thrown : (thrown as Error | undefined)?.message;
  return typeof message === 'string' ? message : 'the option include failed';
}
