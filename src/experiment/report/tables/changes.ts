import type { GradedResult, RunComparison } from '../comparison';
import { isSuspect, solves } from '../grade';
import { changed } from '../score';
import { type Table, type TableCell, texts } from '../table';

/** For each run, at most `limit` problems that it lost and as many that it gained. */
export function changeTable({ runs, problems }: RunComparison, limit = Infinity): Table {
  const notes = [`Against ${runs[0].name}, on the problems that both tried. Seconds are of the run that solved it.`];
  const rows: TableCell[][] = [];
  let omitted = 0;
  for (let run = 1; run < runs.length; run++) {
    for (const change of ['lost', 'gained'] as const) {
      // List the most surprising first: the easiest problems that were lost, and the hardest that were gained.
      const direction = change === 'lost' ? 1 : -1;
      const all = changed(problems, run, change).sort((a, b) => direction * ((a.rating ?? 0) - (b.rating ?? 0)));
      omitted += Math.max(0, all.length - limit);
      for (const { name, rating, results } of all.slice(0, limit)) {
        const pair = [results[0], results[run]];
        const seconds = pair.find(solves)?.record.seconds ?? null;
        rows.push([runs[run].name, change, name, rating, ...pair.map(statusOf), seconds]);
      }
    }
  }
  if (omitted > 0) notes.push(`${omitted} more are listed by --table changes.`);
  const columns = [
    ...texts('run', 'change', 'problem'),
    { title: 'rating', digits: 2 },
    ...texts('before', 'after'),
    { title: 'seconds', digits: 2 },
  ];
  return { title: 'Gained and lost', columns, rows, notes };
}

function statusOf(result: GradedResult | undefined): TableCell {
  if (!result) return null;
  return isSuspect(result) ? `${result.record.status} (${result.grade})` : result.record.status;
}
