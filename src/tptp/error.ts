import type { SourceFile } from './syntax';

export type FaultStatus = 'SyntaxError' | 'InputError' | 'Inappropriate';

export interface Location {
  readonly file: SourceFile;
  readonly offset: number;
}

/** Input that parc cannot accept. The message is complete and safe to show on a terminal. */
export class InputFault extends Error {
  override readonly name = 'InputFault';

  /** Each bundle has its own copy of this class, and a fault may come from another. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'InputFault';
  }

  constructor(
    readonly status: FaultStatus,
    readonly sentence: string,
    readonly location?: Location,
  ) {
    super(location === undefined ? harmless(sentence) : locatedMessage(sentence, location));
  }
}

/** How much of a long line is shown on each side of the caret. */
const WINDOW = 60;

const MAX_SHOWN_NAME = 60;

/** Shortens a name for use in a message. */
export function abridge(name: string): string {
  return name.length > MAX_SHOWN_NAME ? `${name.slice(0, MAX_SHOWN_NAME)}...` : name;
}

/** As in `U+00A0`. */
export function formatCodePoint(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Both count from 1. */
export function lineAndColumn({ file, offset }: Location): { line: number; column: number } {
  const { line, lineStart } = lineAt(file.text, offset);
  return { line, column: offset - lineStart + 1 };
}

function locatedMessage(sentence: string, { file: { path, text }, offset }: Location): string {
  const { line, lineStart } = lineAt(text, offset);
  const from = Math.max(lineStart, offset - WINDOW);
  const before = (from > lineStart ? '...' : '') + harmless(text.slice(from, offset));
  const [rest] = text.slice(offset, offset + WINDOW + 1).split(/[\r\n]/);
  const after = harmless(rest.slice(0, WINDOW)) + (rest.length > WINDOW ? '...' : '');
  const heading = harmless(`${path}:${line}:${offset - lineStart + 1}: ${sentence}`);
  return `${heading}\n  ${before}${after}\n  ${' '.repeat([...before].length)}^`;
}

/** Lines end in LF, CRLF or CR. */
function lineAt(text: string, offset: number): { line: number; lineStart: number } {
  let line = 1;
  let lineStart = 0;
  for (let i = 0; i < offset; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) {
      line++;
      lineStart = i + 1;
    }
  }
  return { line, lineStart };
}

/** Replaces, one for one, the characters that could drive a terminal, break the line or reorder it. */
function harmless(text: string): string {
  return text.replaceAll('\t', ' ').replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, '?');
}
