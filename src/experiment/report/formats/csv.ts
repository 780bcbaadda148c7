import { stringify } from 'csv-stringify/sync';
import { type Table, textHeader, textRow } from '../table';

/** Converting the whole table at once would keep millions of small strings alive, and take twice as long. */
const ROWS_AT_ONCE = 200;

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe in front. In some languages spreadsheets split
 * at semicolons, where a formula could then start, so those are quoted like commas.
 */
export function csvTable(table: Table): string {
  const lines = (rows: string[][]): string => stringify(rows, { escape_formulas: true, quoted_match: ';' });
  const parts = [lines([textHeader(table)])];
  for (let first = 0; first < table.rows.length; first += ROWS_AT_ONCE) {
    parts.push(lines(table.rows.slice(first, first + ROWS_AT_ONCE).map((row) => textRow(table, row, ''))));
  }
  return parts.join('');
}
