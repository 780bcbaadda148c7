/** The lexical level of SMT-LIB. */

import { type FaultStatus, formatCodePoint, InputFault } from '../tptp/error';
import { MAX_NESTING } from '../tptp/limits';
import type { SourceFile } from '../tptp/syntax';

export interface SExpression {
  /** A `quoted` symbol is the same symbol as without its bars, but is no reserved word. `bits` are `#b…` and `#x…`. */
  readonly kind: 'list' | 'symbol' | 'quoted' | 'keyword' | 'numeral' | 'decimal' | 'bits' | 'string';
  /** Empty for a list. A quoted symbol is without its bars. */
  readonly text: string;
  readonly items: readonly SExpression[];
  readonly offset: number;
}

const LAYOUT = /[\s\uFEFF]+|;[^\r\n]*/y;
const WORD = /[\w~!@$%^&*+=<>.?/:#-]+/y;
const NO_ITEMS: readonly SExpression[] = [];

const WORD_KINDS: readonly (readonly [RegExp, SExpression['kind']])[] = [
  [/^[^\d:#][^:]*$/, 'symbol'],
  [/^\d+$/, 'numeral'],
  [/^\d+\.\d+$/, 'decimal'],
  [/^:./, 'keyword'],
  [/^#(b[01]+|x[\da-fA-F]+)$/, 'bits'],
];

export function isSymbol({ kind }: SExpression): boolean {
  return kind === 'symbol' || kind === 'quoted';
}

/** The unquoted symbol with which a list starts, if any. */
export function headOf({ items }: SExpression): string | undefined {
  return items[0]?.kind === 'symbol' ? items[0].text : undefined;
}

/** On one line, and without comments. */
export function formatSExpression({ kind, text, items }: SExpression): string {
  if (kind === 'list') return `(${items.map(formatSExpression).join(' ')})`;
  return kind === 'quoted' ? `|${text}|` : text;
}

/** The expressions at the top level. Each is read only when it is asked for, since `(exit)` ends a script. */
export function* sExpressions(file: SourceFile): Generator<SExpression> {
  const { text } = file;
  const fault = (sentence: string, offset: number, status: FaultStatus = 'SyntaxError'): InputFault =>
    new InputFault(status, sentence, { file, offset });
  const open: (SExpression & { items: SExpression[] })[] = [];
  let position = 0;

  function closing(mark: string, what: string): number {
    const end = text.indexOf(mark, position + 1);
    if (end < 0) throw fault(`This ${what} is never closed. End it with ${mark}.`, position);
    return end;
  }

  function atom(): SExpression {
    const offset = position;
    if (text[offset] === '|') {
      position = closing('|', 'quoted symbol') + 1;
      return { kind: 'quoted', text: text.slice(offset + 1, position - 1), items: NO_ITEMS, offset };
    }
    if (text[offset] === '"') {
      // Two quotes in a row stand for one.
      while (text[position] === '"') position = closing('"', 'string') + 1;
      return { kind: 'string', text: text.slice(offset, position), items: NO_ITEMS, offset };
    }
    WORD.lastIndex = offset;
    const word = WORD.exec(text)?.[0];
    if (word === undefined)
      throw fault(`${describeCharacter(text, offset)} can stand only inside \`|...|\` or a comment.`, offset);
    const kind = WORD_KINDS.find(([pattern]) => pattern.test(word))?.[1];
    if (kind === undefined)
      throw fault('This is neither a number nor a symbol. Put a symbol like it inside `|...|`.', offset);
    position += word.length;
    return { kind, text: word, items: NO_ITEMS, offset };
  }

  for (;;) {
    for (LAYOUT.lastIndex = position; LAYOUT.test(text);) position = LAYOUT.lastIndex;
    if (position >= text.length) break;
    if (text[position] === '(') {
      if (open.length > MAX_NESTING)
        throw fault(`Nesting exceeds the limit of ${MAX_NESTING} levels.`, position, 'InputError');
      open.push({ kind: 'list', text: '', items: [], offset: position++ });
      continue;
    }
    const isClosing = text[position] === ')';
    const done = isClosing ? open.pop() : atom();
    if (done === undefined) throw fault('This `)` closes nothing. The command before it has one too many.', position);
    if (isClosing) position++;
    if (open.length > 0) open[open.length - 1].items.push(done);
    else yield done;
  }
  if (open.length > 0)
    throw fault('This `(` is never closed. A `)` is missing, or the file has been cut short.', open[0].offset);
}

function describeCharacter(text: string, offset: number): string {
  const code = text.codePointAt(offset) ?? 0;
  if (code > 0x20 && code < 0x7f) return `The character \`${text[offset]}\``;
  return `The character ${formatCodePoint(code)}`;
}
