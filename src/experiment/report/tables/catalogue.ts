/** The tables that a report is made of. */
import type { RunComparison } from '../comparison';
import type { Table } from '../table';
import { changeTable } from './changes';
import { briefDomains, domainTable } from './domains';
import { resultTable } from './results';
import { optionTable, statusTable } from './runs';
import { skippedByDomainTable, skippedTable } from './skipped';
import { briefSummary, summaryTable } from './summary';
import { wrongTable } from './wrong';

/** The tables of `--table`. Each has all its rows and always the same columns, so that scripts can rely on it. */
export const TABLES = {
  summary: summaryTable,
  domains: domainTable,
  skipped: skippedTable,
  'skipped-by-domain': skippedByDomainTable,
  changes: changeTable,
  wrong: wrongTable,
  results: resultTable,
} satisfies Record<string, (comparison: RunComparison) => Table>;

const LIST_LIMIT = 20;

/** Two groups of tables. The HTML page puts its plots between them. */
export type Overview = readonly [headline: Table[], details: Table[]];

/** The tables for a person to read: long lists are cut short, and empty tables are left out. */
export function overview(comparison: RunComparison): Overview {
  const filled = (...tables: Table[]): Table[] => tables.filter(({ rows }) => rows.length > 0);
  return [
    filled(wrongTable(comparison, LIST_LIMIT), briefSummary(comparison)),
    filled(
      changeTable(comparison, LIST_LIMIT),
      briefDomains(comparison),
      skippedTable(comparison),
      statusTable(comparison),
      optionTable(comparison),
    ),
  ];
}
