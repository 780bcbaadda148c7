import { stringify } from 'csv-stringify/sync';
import { type Table, textRows } from '../table';

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe in front. In some languages spreadsheets split
 * at semicolons, where a formula could then start, so those are quoted like commas.
 */
export function csvTable(table: Table): string {
  return stringify(textRows(table, ''), { escape_formulas: true, quoted_match: ';' });
}
