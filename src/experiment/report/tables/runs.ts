/** What each run was asked, and what it said. */
import { groupBy } from '../../lists';
import type { RunOptions } from '../../run-file';
import type { RunComparison } from '../comparison';
import { counts, type Table, texts } from '../table';

export function statusTable({ runs }: RunComparison): Table {
  const byRun = runs.map(({ records }) => groupBy(records, ({ status }) => status));
  const statuses = [...new Set(byRun.flatMap((groups) => [...groups.keys()]))].sort();
  return {
    title: 'By status',
    columns: [...texts('status'), ...counts(...runs.map(({ name }) => name))],
    rows: statuses.map((status) => [status, ...byRun.map((groups) => groups.get(status)?.length ?? 0)]),
    keyColumns: 1,
  };
}

/** A file that was joined from several batches has a row for each set of options. */
export function optionTable({ runs }: RunComparison): Table {
  const rows = runs.flatMap(({ name, records }) =>
    [...groupBy(records, ({ options }) => JSON.stringify(options)).values()].map(([{ options }]) => [
      name,
      flagsOf(options) || null,
    ]),
  );
  return { title: 'Options', columns: texts('run', 'options'), rows };
}

function flagsOf(options: RunOptions): string {
  const flags = Object.entries(options).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`;
    return [value].flat().map((item) => `--${name} ${/\s/.test(String(item)) ? JSON.stringify(item) : item}`);
  });
  return flags.join(' ');
}
