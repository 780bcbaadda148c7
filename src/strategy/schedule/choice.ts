import type { Problem } from '../../preprocess/problem';
import { type LevelFlag, withLevelFlags } from '../levels';
import { parseStrategy } from '../options';
import builtIn from './built-in.json';
import { parseSchedules, type Schedules } from './file';
import { type Kind, kindOf } from './kinds';
import { type Slice, withCompleteShare } from './plan';

/** Without `schedules` they are the built-in ones, and without `kind` it is the problem's own. */
export interface ScheduleChoice {
  readonly schedules?: Schedules;
  readonly kind?: Kind;
  /** They override every strategy. */
  readonly levelFlags: readonly LevelFlag[];
}

const WORK_WITHOUT_SCHEDULE = 1_000_000_000;

export function slicesFor(problem: Problem, { schedules, kind, levelFlags }: ScheduleChoice): Slice[] {
  const listed = (schedules ?? parseSchedules(builtIn))[kind ?? kindOf(problem)] ?? [];
  const slices =
    listed.length > 0
      ? withCompleteShare(listed)
      : [{ strategy: parseStrategy('default'), work: WORK_WITHOUT_SCHEDULE }];
  return slices.map(({ strategy, work }) => ({
    strategy: withLevelFlags(strategy, levelFlags),
    work,
  }));
}
