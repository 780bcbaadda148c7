/** Tables in GitHub's Markdown. */
import { markdownTable as layOut } from 'markdown-table';
import { isFigure, type Table, textRows, escapeControls } from '../table';

export function markdownSection(table: Table): string {
  const notes = (table.notes ?? []).map((note) => escaped(escapeControls(note)));
  return `${[`## ${escaped(escapeControls(table.title))}`, ...notes, markdownTable(table)].join('\n\n')}\n`;
}

function markdownTable(table: Table): string {
  const cells = textRows(table).map((row) => row.map(escaped));
  return layOut(cells, { align: table.columns.map((column) => (isFigure(column) ? 'r' : 'l')) });
}

/** Escapes whatever could start emphasis, code, a tag, an entity, a cell, a formula, an emoji or a link. */
function escaped(text: string): string {
  return text.replace(/[\\`*_~[<&|$@#]|:(?=\S)|(?<=www)\./gi, '\\$&');
}
