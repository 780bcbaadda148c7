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

/** Each is complete, and has the same columns whatever the runs, so that scripts can rely on them. */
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

/** The page puts its plots between the two. */
export type Overview = readonly [headline: Table[], details: Table[]];

/** For a person to read: long lists are cut short, and empty tables left out. */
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
