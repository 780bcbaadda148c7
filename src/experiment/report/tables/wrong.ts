import type { RunComparison } from '../comparison';
import { isSuspect } from '../grade';
import { type Table, texts } from '../table';

/** For each run, at most `limit` answers that are wrong or disputed. */
export function wrongTable({ runs, problems }: RunComparison, limit = Infinity): Table {
  const byRun = runs.map((_, run) =>
    problems.flatMap(({ name, results }) => {
      const result = results[run];
      if (!result || !isSuspect(result)) return [];
      return [[runs[run].name, name, result.record.status, result.grade, result.objection ?? null]];
    }),
  );
  const rows = byRun.flatMap((all) => all.slice(0, limit));
  const omitted = byRun.flat().length - rows.length;
  return {
    title: rows.length > 0 ? 'WRONG ANSWERS' : 'No wrong answers',
    columns: texts('run', 'problem', 'status', 'verdict', 'reason'),
    rows,
    notes: [
      ...(rows.length > 0 ? ['None of these counts as solved.'] : []),
      ...(omitted > 0 ? [`${omitted} more are listed by --table wrong.`] : []),
    ],
    alarm: rows.length > 0,
  };
}
