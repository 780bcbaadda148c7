/** A table, independent of its format. Its text may come from the user, so every format must escape all of it. */

/** `null` is a value that is not known or does not apply. */
export type TableCell = string | number | null;

export interface Column {
  readonly title: string;
  /** The decimals of its numbers. A column that has this is aligned to the right. */
  readonly digits?: number;
}

export interface Table {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly TableCell[])[];
  readonly notes?: readonly string[];
  /** Whether the table is highlighted as a warning. */
  readonly alarm?: boolean;
  /** If set, the table may be split to fit a terminal, and each part repeats this many leading columns. */
  readonly keyColumns?: number;
}

export function texts(...titles: string[]): Column[] {
  return titles.map((title) => ({ title }));
}

export function counts(...titles: string[]): Column[] {
  return titles.map((title) => ({ title, digits: 0 }));
}

export function isFigure(column: Column): boolean {
  return column.digits !== undefined;
}

export function keepColumns(table: Table, keep: (column: Column, index: number) => boolean): Table {
  const kept = table.columns.map(keep);
  const pick = <Item>(items: readonly Item[]): Item[] => items.filter((_, index) => kept[index]);
  return { ...table, columns: pick(table.columns), rows: table.rows.map(pick) };
}

/** The header and then the rows, as text without control characters. */
export function textRows(table: Table): string[][] {
  return [textHeader(table), ...table.rows.map((row) => textRow(table, row, '-'))];
}

export function textHeader({ columns }: Table): string[] {
  return columns.map(({ title }) => escapeControls(title));
}

export function textRow({ columns }: Table, row: readonly TableCell[], missing: string): string[] {
  return row.map((cell, index) =>
    typeof cell === 'number' ? cell.toFixed(columns[index].digits) : escapeControls(cell ?? missing),
  );
}

/** Spells out the characters that would end a line, command a terminal or reverse the text after them. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
