/** Syntax errors, with advice for the slips that people commonly make. */
import { abridge, type InputFault } from './error.js';
import type { Lexer, Token } from './lexer.js';

/** Matched against the text from the offending token on. The first match counts. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^(<-+>|[↔⇔≡]|iff\b)/, 'Write equivalence as `<=>`.'],
  [/^(->|[→⇒⊃]|implies\b)/, 'Write implication as `=>`.'],
  [/^(<-|:-)/, 'Write reverse implication as `<=`.'],
  [/^(<>|~=|\/=|\\=|≠)/, 'Write inequality as `!=`.'],
  [/^(\/\\|[∧^]|and\b)/, 'Write conjunction as `&`.'],
  [/^(\\\/|∨|or\b)/, 'Write disjunction as `|`.'],
  [/^(-\s*[a-z(]|¬|\\\+)/, 'Write negation as `~`.'],
  [/^∀/, 'Write a universal quantifier as `![X]:`.'],
  [/^∃/, 'Write an existential quantifier as `?[X]:`.'],
  [/^(\/\/|#)/, 'A comment starts with `%`.'],
  [/^\*\//, 'Comments do not nest: the first `*/` ends them.'],
  [/^[‘’“”`´]/, 'Use straight quotes: \' around a name, " around a distinct object.'],
  [/^_/, 'A variable starts with a capital letter, any other name with a small one.'],
  [/^(?![ -~])\p{L}/u, 'TPTP allows only printable ASCII characters outside comments.'],
  [/^[-+*/<>]/, 'TPTP has no infix operators but `=` and `!=`. Write `f(X, Y)`, and quote a name that holds a sign.'],
];

/** Matched against the text from one character earlier, for slips whose first half is a token that fits. */
const ADVICE_ON_PAIRS: readonly (readonly [RegExp, string])[] = [
  [/^&&/, 'Write conjunction as `&`.'],
  [/^\|\|/, 'Write disjunction as `|`.'],
  [/^==>/, 'Write implication as `=>`.'],
  [/^==/, 'Write equality as `=`.'],
  [/^\(\)/, 'A constant takes no parentheses.'],
  [/^\w-\w/, 'Write `_` for the hyphen, or put the name in single quotes.'],
];

const LOOKAHEAD = 16;

export function expect(lexer: Lexer, token: Token): void {
  if (!lexer.accept(token)) throw unexpected(lexer, `\`${token}\``);
}

/** The fault for a token that does not fit. `fallback` is the advice to give if the text shows no known slip. */
export function unexpected(lexer: Lexer, expected: string, fallback?: string): InputFault {
  const advice = adviceOnText(lexer) ?? fallback ?? adviceOnToken(lexer, expected);
  const sentence = `Expected ${expected}, but found ${describeToken(lexer)}.${advice ? ` ${advice}` : ''}`;
  return lexer.fault('SyntaxError', sentence, lexer.at('end') ? lexer.previousEnd : lexer.start);
}

function adviceOnText({ file: { text }, start }: Lexer): string | undefined {
  const rest = text.slice(start, start + LOOKAHEAD);
  const pair = text.charAt(start - 1) + rest;
  return (ADVICE_ON_PAIRS.find(([slip]) => slip.test(pair)) ?? ADVICE.find(([slip]) => slip.test(rest)))?.[1];
}

function adviceOnToken(lexer: Lexer, expected: string): string | undefined {
  if (lexer.at('end')) return 'The file may have been cut short.';
  if (lexer.at('.') && expected.includes('`)`')) return 'A parenthesis is still open.';
  if (lexer.at('upper') && expected.includes('name'))
    return 'Start it with a small letter, or put it in single quotes.';
  return undefined;
}

function describeToken(lexer: Lexer): string {
  if (lexer.at('end')) return 'the end of the file';
  const code = lexer.file.text.codePointAt(lexer.start) ?? 0;
  if (code > 0x20 && code < 0x7f) return `\`${abridge(lexer.text())}\``;
  return `the character U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
