/** Tables for a terminal. */
import { Chalk } from 'chalk';
import stringWidth from 'string-width';
import { escapeControls, isFigure, type Table, textRows } from '../table';

export interface Screen {
  readonly colour: boolean;
  readonly width: number;
}

const GAP = '  ';

export function textTable(table: Table, { colour, width }: Screen): string {
  const chalk = new Chalk({ level: colour ? 1 : 0 });
  const cells = textRows(table);
  const widths = table.columns.map((_, index) =>
    cells.reduce((most, row) => Math.max(most, stringWidth(row[index])), 0),
  );
  const padded = (row: readonly string[], index: number): string => {
    const padding = ' '.repeat(widths[index] - stringWidth(row[index]));
    return isFigure(table.columns[index]) ? padding + row[index] : row[index] + padding;
  };
  const parts = fold(widths, table.keyColumns ?? widths.length, width).map((indexes) => {
    const [header, ...lines] = cells.map((row) =>
      indexes
        .map((index) => padded(row, index))
        .join(GAP)
        .trimEnd(),
    );
    const rule = indexes.map((index) => '-'.repeat(widths[index])).join(GAP);
    return [header, chalk.dim(rule), ...lines.map((line) => (table.alarm ? chalk.red(line) : line))].join('\n');
  });
  const title = (table.alarm ? chalk.bold.red.inverse : chalk.bold)(escapeControls(table.title));
  const notes = (table.notes ?? []).map(escapeControls);
  return `${[title, ...notes].join('\n')}\n\n${parts.join('\n\n')}\n`;
}

/** The indexes of the columns, in parts that fit the screen and that each begin with the key columns. */
function fold(widths: readonly number[], keyColumns: number, screenWidth: number): number[][] {
  const indexes = [...widths.keys()];
  const keys = indexes.slice(0, keyColumns);
  const parts = [[...keys]];
  for (const index of indexes.slice(keyColumns)) {
    const part = parts[parts.length - 1];
    const needed = part.reduce((sum, other) => sum + widths[other] + GAP.length, widths[index]);
    if (needed > screenWidth && part.length > keys.length) parts.push([...keys, index]);
    else part.push(index);
  }
  return parts;
}
