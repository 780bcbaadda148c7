/** Tables in GitHub's Markdown. */
import { markdownTable } from 'markdown-table';
import { escapeControls, isFigure, type Table, textRows } from '../table';

export function markdownSection(table: Table): string {
  const notes = (table.notes ?? []).map((note) => escaped(escapeControls(note)));
  const cells = textRows(table).map((row) => row.map(escaped));
  const body = markdownTable(cells, { align: table.columns.map((column) => (isFigure(column) ? 'r' : 'l')) });
  return `${[`## ${escaped(escapeControls(table.title))}`, ...notes, body].join('\n\n')}\n`;
}

/** Escapes whatever could start emphasis, code, a tag, an entity, a cell, a formula, an emoji or a link. */
function escaped(text: string): string {
  return text.replace(/[\\`*_~[<&|$@#]|:(?=\S)|(?<=www)\./gi, '\\$&');
}
