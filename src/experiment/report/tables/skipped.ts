import { byDomain, type RunComparison } from '../comparison';
import { BIN_BOUNDS, histogram } from '../histogram';
import { counts, type Table, type TableCell, texts } from '../table';

const TITLE = 'Skipped to performed inferences';
const COLUMNS = [...texts('run', 'level'), ...counts('problems', ...BIN_BOUNDS.map(binTitle))];
const NOTE = 'Problems whose winning strategy had the level on and performed an inference, by its ratio.';

export function skippedTable(comparison: RunComparison): Table {
  return { title: TITLE, columns: COLUMNS, rows: rowsOf(comparison), notes: [NOTE], keyColumns: 2 };
}

export function skippedByDomainTable({ runs, problems }: RunComparison): Table {
  const rows = byDomain(problems).flatMap(([domain, members]) =>
    rowsOf({ runs, problems: members }).map((row) => [domain, ...row]),
  );
  const columns = [...texts('domain'), ...COLUMNS];
  return { title: `${TITLE}, by domain`, columns, rows, notes: [NOTE], keyColumns: 3 };
}

/** A run has no row for a level that was off, and none at all if it has no statistics. */
function rowsOf({ runs, problems }: RunComparison): TableCell[][] {
  return runs.flatMap(({ name }, run) =>
    Object.entries(histogram(problems, run)).flatMap(([level, bins]) => {
      const total = bins.reduce((sum, count) => sum + count);
      return total > 0 ? [[name, level, total, ...bins]] : [];
    }),
  );
}

function binTitle(bound: number, bin: number): string {
  if (bin === 0) return '0';
  return bound === Infinity ? `> ${BIN_BOUNDS[bin - 1]}` : `(${BIN_BOUNDS[bin - 1]}, ${bound}]`;
}
