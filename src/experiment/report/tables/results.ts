import type { RunComparison } from '../comparison';
import { SKIPPING_LEVELS } from '../histogram';
import { counts, type Table, texts } from '../table';

const STATISTICS = ['work', 'given', 'generated', 'performed'] as const;

/** A row for each result, as a spreadsheet or a data frame wants them. */
export function resultTable({ runs, problems }: RunComparison): Table {
  const rows = problems.flatMap(({ name, domain, rating, expected, results }) =>
    results.flatMap((result, run) => {
      if (!result) return [];
      const { status, seconds, statistics } = result.record;
      const figures = [
        ...STATISTICS.map((key) => statistics?.[key] ?? null),
        ...SKIPPING_LEVELS.map((level) => statistics?.skipped[level] ?? null),
      ];
      return [[runs[run].name, name, domain, rating, expected, status, result.grade, seconds, ...figures]];
    }),
  );
  const columns = [
    ...texts('run', 'problem', 'domain'),
    { title: 'rating', digits: 2 },
    ...texts('expected', 'status', 'verdict'),
    { title: 'seconds', digits: 3 },
    ...counts(...STATISTICS, ...SKIPPING_LEVELS.map((level) => `skipped ${level}`)),
  ];
  return { title: 'Results', columns, rows };
}
