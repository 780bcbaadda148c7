/** Runs side by side: a row for each problem, with the result of each run. */
import { ascending, groupBy } from '../lists';
import type { RunRecord } from '../run-file';
import { expectedOf, gradeResult, type Grading } from './grade';
import { labeller, type NamedFile } from './names';

export interface NamedRun {
  readonly name: string;
  readonly records: readonly RunRecord[];
}

export interface GradedResult extends Grading {
  readonly record: RunRecord;
}

export interface ComparedProblem {
  readonly name: string;
  readonly domain: string | null;
  readonly rating: number | null;
  readonly expected: string | null;
  /** One for each run, in order. It is undefined where the run did not try the problem. */
  readonly results: readonly (GradedResult | undefined)[];
}

export interface RunComparison {
  /** The first run is the one that the others are compared with. */
  readonly runs: readonly NamedRun[];
  /** Every problem that some run tried, sorted by name. */
  readonly problems: readonly ComparedProblem[];
}

export function compareRuns(runs: readonly NamedRun[]): RunComparison {
  const label = labeller(runs.map(({ records }) => records.map(fileOf)));
  const rows = new Map<string, { name: string; records: (RunRecord | undefined)[] }>();
  for (const [run, { records }] of runs.entries()) {
    for (const record of records) {
      const name = label(fileOf(record));
      // The label alone is not unique: one problem's label can be its file name, which can be another problem's name.
      const key = `${record.problem}\0${name}`;
      const row = rows.get(key) ?? { name, records: runs.map(() => undefined) };
      row.records[run] = record;
      rows.set(key, row);
    }
  }
  const problems = [...rows.values()].map(({ name, records }) => problemOf(name, records));
  return { runs, problems: problems.sort((a, b) => ascending(a.name, b.name)) };
}

/** Problems without a domain come first. */
export function byDomain(problems: readonly ComparedProblem[]): [string | null, ComparedProblem[]][] {
  return [...groupBy(problems, ({ domain }) => domain)].sort(([a], [b]) => ascending(a ?? '', b ?? ''));
}

function fileOf({ problem, path }: RunRecord): NamedFile {
  return { name: problem, path };
}

function problemOf(name: string, records: readonly (RunRecord | undefined)[]): ComparedProblem {
  const tried = records.filter((record) => record !== undefined);
  return {
    name,
    domain: tried.find(({ domain }) => domain !== null)?.domain ?? null,
    rating: tried.find(({ rating }) => rating !== null)?.rating ?? null,
    expected: expectedOf(tried),
    results: records.map((record) => record && { record, ...gradeResult(record, tried) }),
  };
}
