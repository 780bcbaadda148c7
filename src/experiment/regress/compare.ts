/** Judging a result against the baseline. */
import { alarmOf, firstLine } from '../batch/summary';
import type { NewRecord } from '../batch/tasks';
import { isAnswer } from '../status';
import type { BaselineEntry } from './baseline';

/** Any other status without an answer is an error, or depends on the machine. */
const REPEATABLE = ['ResourceOut', 'GaveUp', 'Inappropriate'];

export interface BaselineChange {
  /** An update accepts what is `worse`, but never what is `broken`. */
  readonly kind: 'broken' | 'worse' | 'better' | 'same';
  readonly text: string;
}

export function entryOf({ status, statistics }: NewRecord): BaselineEntry {
  return { status, work: statistics?.work ?? 0 };
}

/** `maxGrowth` is in percent. */
export function compareWithBaseline(
  record: NewRecord,
  before: BaselineEntry | undefined,
  maxGrowth: number,
): BaselineChange {
  const alarm = alarmOf(record);
  if (alarm) return { kind: 'broken', text: alarm };
  const { status, work } = entryOf(record);
  if (!isAnswer(status) && !REPEATABLE.includes(status)) {
    const cause = firstLine(record.message) || 'only the work limit gives the same result on any machine';
    return { kind: 'broken', text: `${status}: ${cause}` };
  }
  if (!before) return { kind: 'same', text: '' };

  const change = `${status}, was ${before.status}`;
  if (!isAnswer(before.status)) return { kind: isAnswer(status) ? 'better' : 'same', text: `gained: ${change}` };
  if (!isAnswer(status)) return { kind: 'worse', text: `lost: ${change}` };
  if (status !== before.status) return { kind: 'worse', text: `another answer: ${change}` };

  const grew = (from: number, to: number): boolean => 100 * (to - from) > maxGrowth * from;
  const text = `work ${growth(before.work, work)}`;
  if (grew(before.work, work)) return { kind: 'worse', text: `${text}, over the ${maxGrowth}% allowed` };
  return { kind: grew(work, before.work) ? 'better' : 'same', text };
}

export function totalWork(pairs: readonly { before?: BaselineEntry; now: BaselineEntry }[]): string {
  let [from, to] = [0, 0];
  for (const { before, now } of pairs) {
    if (before && isAnswer(before.status) && isAnswer(now.status)) [from, to] = [from + before.work, to + now.work];
  }
  return `Work on the problems solved both times: ${growth(from, to)}.`;
}

function growth(from: number, to: number): string {
  const percentage = from === 0 ? '' : ` (${to < from ? '' : '+'}${((100 * (to - from)) / from).toFixed(1)}%)`;
  return `${from} -> ${to}${percentage}`;
}
