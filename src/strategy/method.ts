/** How a run goes about a problem: by one strategy, or by a schedule. */

import { overridden, type Overrides } from '../settings/overrides';
import { parseStrategy } from '../settings/spec';
import type { Strategy } from '../settings/table';
import type { RunControl } from './answer';
import { type Run, StrategyRun } from './run';
import { builtInSlices, type ScheduleChoice, slicesFor } from './schedule/choice';
import { CLASSES } from './schedule/classes';
import { ScheduleRun } from './solve';
import type { Task } from './translated';

/** The overrides have been applied to a `strategy` already. */
export type Method = ({ readonly strategy: Strategy } & Overrides) | ScheduleChoice;

/** `share` is its part of the memory. */
export function startRun(task: Task, method: Method, control: Omit<RunControl, 'workLimit'>, share = 1): Run {
  if ('strategy' in method) return new StrategyRun(task, method.strategy, control);
  return new ScheduleRun(task, slicesFor(task, method), control, share);
}

/** Whether some strategy has a learned queue, for any class of problem. */
export function mayUseNetwork(method: Method): boolean {
  const hasQueue = (strategy: Strategy): boolean => strategy.method === 'saturation' && strategy['learned-picks'] > 0;
  if ('strategy' in method) return hasQueue(method.strategy);
  const slices = method.schedules ? Object.values(method.schedules).flat() : CLASSES.flatMap(builtInSlices);
  return slices.some(({ spec }) => hasQueue(overridden(parseStrategy(spec), method)));
}

/** For a job that one saturation has to do: the user's strategy if it is one, and otherwise the default. */
export function saturationIn(method: Method): Strategy {
  if ('strategy' in method && method.strategy.method === 'saturation') return method.strategy;
  return { ...overridden(parseStrategy('default'), method), method: 'saturation' };
}
