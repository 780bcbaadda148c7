/** Names and quoted text, in the canonical spelling that `syntax.ts` promises. */
import type { Lexer } from './lexer';
import { plainName, printable } from './printer';
import { unexpected } from './syntax-hints';

export function isAtAtomicWord(lexer: Lexer): boolean {
  return lexer.at('lower') || lexer.at('quoted') || lexer.at('backquoted');
}

/** A back-quoted word keeps its quote, since the grammar equates it with no other spelling. */
export function parseAtomicWord(lexer: Lexer, expected: string): string {
  if (lexer.at('lower') || lexer.at('backquoted')) return lexer.take();
  if (!lexer.at('quoted')) throw unexpected(lexer, expected);
  const text = parseQuotedName(lexer);
  return /^'[a-z]\w*'$/.test(text) ? text.slice(1, -1) : text;
}

export function isObjectName(name: string): boolean {
  return name.startsWith('"');
}

export function parseStatementName(lexer: Lexer): string {
  if (lexer.at('number') && /^[+-]?\d+$/.test(lexer.text())) return lexer.take();
  return parseAtomicWord(lexer, 'a name');
}

/**
 * A single- or double-quoted token. Each text has only one spelling, as no escape is optional. TPTP has no characters outside
 * ASCII, so those are spelt out.
 */
export function parseQuotedName(lexer: Lexer): string {
  const outside = lexer.text().search(/[\p{Cc}\p{Cs}\uFFFD]/u);
  if (outside >= 0) {
    const sentence = 'A name cannot hold a control character, or bytes that are no text. Spell this one another way.';
    throw lexer.fault('SyntaxError', sentence, lexer.start + outside);
  }
  checkQuoted(lexer);
  return printable(lexer.take());
}

/** Unlike a name, a path is never printed as TPTP, so it may hold any character. */
export function parsePath(lexer: Lexer): string {
  if (!isAtAtomicWord(lexer)) throw unexpected(lexer, 'a file name in single quotes');
  if (!lexer.at('quoted')) return parseBarePath(lexer);
  checkQuoted(lexer);
  return plainName(lexer.take());
}

function parseBarePath(lexer: Lexer): string {
  const word = lexer.take();
  if (!lexer.at(',') && !lexer.at(')')) throw unexpected(lexer, '`,` or `)`', 'Put the file name in single quotes.');
  return word.replace('`', '');
}

function checkQuoted(lexer: Lexer): void {
  const text = lexer.text();
  if (text === "''") throw lexer.fault('SyntaxError', 'A quoted name cannot be empty.');
  for (let i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', i + 2)) {
    if (text[i + 1] !== '\\' && text[i + 1] !== text[0]) {
      const sentence = `Only \\\\ and \\${text[0]} are escapes. Write a backslash twice, and use / in a path.`;
      throw lexer.fault('SyntaxError', sentence, lexer.start + i);
    }
  }
}
