import type { Comparison } from '../comparison';
import { BIN_BOUNDS, histogram } from '../histogram';
import { counts, type Table, texts } from '../table';

/** A run has no row for a level that was off, and none at all if it has no statistics. */
export function skippedTable({ runs, problems }: Comparison): Table {
  const rows = runs.flatMap(({ name }, run) =>
    Object.entries(histogram(problems, run)).flatMap(([level, bins]) => {
      const total = bins.reduce((sum, count) => sum + count);
      return total > 0 ? [[name, level, total, ...bins]] : [];
    }),
  );
  return {
    title: 'Skipped to performed inferences',
    columns: [...texts('run', 'level'), ...counts('problems', ...BIN_BOUNDS.map(binTitle))],
    rows,
    notes: ['Problems solved with the level on and at least one inference performed, by the ratio.'],
    keyColumns: 2,
  };
}

function binTitle(bound: number, bin: number): string {
  if (bin === 0) return '0';
  return bound === Infinity ? `> ${BIN_BOUNDS[bin - 1]}` : `(${BIN_BOUNDS[bin - 1]}, ${bound}]`;
}
