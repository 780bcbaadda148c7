import type { Pausable, WorkLimits } from '../saturation/control';
import { addStatistics, emptyStatistics, type Statistics, sumOf } from '../saturation/statistics';
import { parseStrategy } from '../settings/spec';
import type { Strategy } from '../settings/table';
import type { Answer, RunControl } from './answer';
import { type Run, StrategyRun } from './run';
import { type Slice, stretched } from './schedule/plan';
import type { Task, TranslatedProblem } from './translated';

/** Paused searches take memory, about in proportion to their work. Beyond this, one starts afresh at its next slice. */
const MOST_PAUSED_WORK = 12_000_000;

/** A slice ends between two given clauses. One that takes so much longer is broken off. */
const OVERRUN_FACTOR = 1.5;
const OVERRUN_WORK = 100_000;

/**
 * Up to this, the first slice grows with the cost of taking in the input. Most slices are too short for a large input, so
 * a problem that is trivial but large would otherwise wait for dozens of them.
 */
const LEAD_IN_WORK = 2_000_000;

export function solve(problem: Task, strategy: Strategy, control: RunControl): Answer {
  return finish(new StrategyRun(problem, strategy, control), control.workLimit);
}

export function solveBySchedule(problem: Task, slices: readonly Slice[], control: RunControl): Answer {
  return finish(new ScheduleRun(problem, slices, control), control.workLimit);
}

export function finish(run: Run, workLimit: number): Answer {
  return run.advance({ pauseAt: Infinity, stopAt: workLimit }) as Answer;
}

/** Runs the slices in turn, and then ever longer ones. The statistics of the answer are those of all strategies. */
export class ScheduleRun implements Run {
  readonly statistics = emptyStatistics();
  private limits: WorkLimits = { pauseAt: 0, stopAt: 0 };
  private readonly coroutine = this.runSlices();
  private readonly paused = new Map<string, StrategyRun>();
  /** The statistics that the current strategy had when it was resumed, which `statistics` has already. */
  private counted = emptyStatistics();
  private readonly control: Omit<RunControl, 'workLimit'>;

  /** `share` is its part of the memory, if other schedules are paused beside it. */
  constructor(
    private readonly problem: Task,
    private readonly slices: readonly Slice[],
    control: Omit<RunControl, 'workLimit'>,
    private readonly share = 1,
  ) {
    const { onProgress } = control;
    this.control = { ...control, onProgress: onProgress && ((current) => onProgress(this.totalWith(current))) };
  }

  advance(limits: WorkLimits): Answer | undefined {
    this.limits = limits;
    return this.coroutine.next().value;
  }

  private *runSlices(): Pausable<Answer> {
    const { problem, slices, paused, statistics } = this;
    const exhausted = new Set<string>();
    const strategyCount = new Set(slices.map(({ spec }) => spec)).size;
    /** A saturation that was no model says best why the schedule gave up. */
    let inVain: Answer | undefined;

    for (const { spec, work } of stretched(slices)) {
      if (exhausted.has(spec) || (paused.get(spec)?.statistics.work ?? 0) >= work) continue;
      const run = paused.get(spec) ?? new StrategyRun(problem, parseStrategy(spec), this.control);
      paused.delete(spec);
      const answer = yield* this.runSlice(run, work);

      if (answer === undefined) {
        const held = [run, ...paused.values()].reduce((sum, each) => sum + each.statistics.work, 0);
        if (held <= MOST_PAUSED_WORK * this.share) paused.set(spec, run);
        continue;
      }
      if (answer.status !== 'GaveUp' && answer.status !== 'ResourceOut')
        return { ...answer, statistics, strategyStatistics: run.statistics };
      if (answer.status === 'GaveUp') exhausted.add(spec);
      if (run.hasSaturatedInVain) {
        inVain = answer;
        for (const each of refutingAlike(problem as TranslatedProblem, run.strategy, slices)) {
          exhausted.add(each);
          paused.delete(each);
        }
      }
      const isOver =
        answer.status === 'GaveUp' ? exhausted.size === strategyCount : statistics.work >= this.limits.stopAt;
      if (isOver)
        return { ...(answer.status === 'GaveUp' ? (inVain ?? answer) : answer), strategy: undefined, statistics };
    }
    throw new Error('A schedule has no slices.');
  }

  /** Returns nothing if the strategy has done `work` in all without an answer. */
  private *runSlice(run: StrategyRun, work: number): Pausable<Answer | undefined> {
    const longestLeadIn = this.statistics.work === 0 && run.strategy.method === 'saturation' ? LEAD_IN_WORK : 0;
    const overrun = Math.max(longestLeadIn, work * OVERRUN_FACTOR + OVERRUN_WORK);
    for (;;) {
      if (this.statistics.work >= this.limits.pauseAt) yield;
      this.counted = sumOf(run.statistics);
      const ofOthers = this.statistics.work - run.statistics.work;
      const pauseAt = Math.min(work, this.limits.pauseAt - ofOthers);
      const answer = run.advance({ pauseAt, stopAt: Math.min(overrun, this.limits.stopAt - ofOthers), longestLeadIn });
      Object.assign(this.statistics, this.totalWith(run.statistics));
      if (answer !== undefined || pauseAt === work || run.statistics.work >= work) return answer;
    }
  }

  private totalWith(current: Statistics): Statistics {
    return addStatistics(sumOf(this.statistics, current), this.counted, -1);
  }
}

/** The SPECs among the slices that seek a refutation of the same translation as the strategy does. */
function refutingAlike(problem: TranslatedProblem, strategy: Strategy, slices: readonly Slice[]): string[] {
  const isAlike = (other: Strategy): boolean =>
    other.method !== 'models' && problem.keyOf(other) === problem.keyOf(strategy);
  return [...new Set(slices.map(({ spec }) => spec))].filter((spec) => isAlike(parseStrategy(spec)));
}
