/** A row for each run. */
import { changedParts } from '../../builds/build';
import { plural } from '../../lists';
import { timeLimitOf } from '../../run-file';
import { isUnverified } from '../../status';
import type { NamedRun, RunComparison } from '../comparison';
import { isShared } from '../grade';
import { changed, score } from '../score';
import { counts, keepColumns, type Table, type TableCell, texts } from '../table';

export function summaryTable({ runs, problems }: RunComparison): Table {
  const rows = runs.map(({ name }, run): TableCell[] => {
    const { tried, solved, solvedOfShared, onlyByIt, meanRating, meanSeconds, wrong, disputed } = score(problems, run);
    const changes = (['gained', 'lost'] as const).map((way) => (run > 0 ? changed(problems, run, way).length : null));
    return [name, tried, solved, solvedOfShared, onlyByIt, meanRating, ...changes, wrong, disputed, meanSeconds];
  });
  const columns = [
    ...texts('run'),
    ...counts('problems', 'solved', 'solved of shared', 'only by it'),
    { title: 'mean rating', digits: 2 },
    ...counts('gained', 'lost', 'wrong', 'disputed'),
    { title: 'mean seconds', digits: 2 },
  ];
  return { title: 'Summary', columns, rows, keyColumns: 1 };
}

/** The summary without the columns that do not apply to these runs, and with notes on how to read it. */
export function briefSummary(comparison: RunComparison): Table {
  const { runs, problems } = comparison;
  const shared = problems.filter(({ results }) => isShared(results)).length;
  const hidden: string[] = [];
  const notes: string[] = [];

  if (runs.length === 1) hidden.push('only by it', 'mean rating', 'gained', 'lost');
  else notes.push('Mean rating is of the problems solved only by it; mean seconds, of those that every run solved.');

  if (shared === problems.length) hidden.push('solved of shared');
  else {
    notes.push(
      `The runs tried different problems, and share ${shared} of ${problems.length}. "Only by it" counts shared ones.`,
    );
  }

  if (!problems.some(({ results }) => results.some((result) => result?.grade === 'disputed'))) {
    hidden.push('disputed');
  }

  const limits = new Set(runs.flatMap(({ records }) => records.map(timeLimitOf)));
  if (limits.size > 1) {
    const words = [...limits].map((limit) => (limit === undefined ? 'none' : plural(limit, 'second')));
    notes.push(`The time limits differ: ${words.join(', ')}.`);
  }
  notes.push(...runs.flatMap(caveatsOf));
  return { ...keepColumns(summaryTable(comparison), ({ title }) => !hidden.includes(title)), notes };
}

function caveatsOf({ name, records }: NamedRun): string[] {
  const unverified = records.filter(isUnverified).length;
  const builds = records.map(({ build }) => build).filter((build) => build !== undefined);
  const caveats: string[] = [];
  if (unverified > 0)
    caveats.push(`${name} has ${plural(unverified, 'answer')} that --check could not verify, not counted as solved.`);
  if (builds.some((build) => changedParts(builds[0], build).length > 0))
    caveats.push(`${name} mixes the results of several builds.`);
  return caveats;
}
