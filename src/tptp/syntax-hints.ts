/** Syntax errors, with hints for the mistakes that people commonly make. */
import { abridge, formatCodePoint, type InputFault } from './error';
import type { Lexer, Token } from './lexer';

type HintTable = readonly (readonly [mistake: RegExp, hint: string])[];

export const QUANTIFIER_HINT = 'Write a quantifier as `![X, Y]: ...` or `?[X]: ...`, and negation as `~`.';

export const INFIX_HINT =
  'TPTP has no infix operators but `=` and `!=`. Write `f(X, Y)`, and quote a name that holds a sign.';

/** Matched like `HINTS`. Algebraists write the same signs between terms, where these hints would mislead. */
const HINTS_ON_CONNECTIVES: HintTable = [
  [/^(<-+>|[↔⇔≡]|iff\b)/, 'Write equivalence as `<=>`.'],
  [/^(->|[→⇒⊃]|implies\b)/, 'Write implication as `=>`.'],
  [/^(<-|:-)/, 'Write reverse implication as `<=`.'],
  [/^(\/\\|[∧^]|and\b)/, 'Write conjunction as `&`.'],
  [/^(\\\/|∨|or\b)/, 'Write disjunction as `|`.'],
];

/** Matched against the text from the offending token on. The first match counts. */
const HINTS: HintTable = [
  [/^(<>|~=|\/=|\\=|≠)/, 'Write inequality as `!=`.'],
  [/^(-\s*[a-z(]|¬|\\\+)/, 'Write negation as `~`.'],
  [/^∀/, 'Write a universal quantifier as `![X]:`.'],
  [/^∃/, 'Write an existential quantifier as `?[X]:`.'],
  [/^(\/\/|#)/, 'A comment starts with `%`.'],
  [/^\*\//, 'Comments do not nest: the first `*/` ends them.'],
  [/^[‘’“”`´]/, 'Use straight quotes: \' around a name, " around a distinct object.'],
  [/^_/, 'A variable starts with a capital letter, any other name with a small one.'],
  [/^(?![ -~])\p{L}/u, 'TPTP allows only printable ASCII characters outside comments.'],
];

/** Matched against the text from one character earlier, for mistakes whose first half is a token that fits. */
const HINTS_ON_PAIRS: HintTable = [
  [/^&&/, 'Write conjunction as `&`.'],
  [/^\|\|/, 'Write disjunction as `|`.'],
  [/^==>/, 'Write implication as `=>`.'],
  [/^==/, 'Write equality as `=`.'],
  [/^\(\)/, 'A constant takes no parentheses.'],
  [/^\w-\w/, 'Write `_` for the hyphen, or put the name in single quotes.'],
];

/** Matched against the text before the offending token, for keywords that were read as propositions. */
const HINTS_ON_KEYWORDS: HintTable = [
  [/\bnot\s+$/, 'Write negation as `~`.'],
  [/\b(all|forall|exists)\s+$/, QUANTIFIER_HINT],
];

/** How many characters are examined for a mistake. */
const CONTEXT = 16;
/** How many characters on each side of an operator are examined for an equation. */
const OPERAND_LENGTH = 200;
const END_OF_OPERAND = /<=>?|=>|[&|:.%]/;

export function expect(lexer: Lexer, token: Token): void {
  if (!lexer.accept(token)) throw unexpected(lexer, `\`${token}\``);
}

/** The fault for a token that does not fit. `fallback` is the hint to give if the text shows no known mistake. */
export function unexpected(lexer: Lexer, expected: string, fallback?: string): InputFault {
  const hint = hintOnText(lexer, expected) ?? fallback ?? hintOnToken(lexer, expected);
  const sentence = `Expected ${expected}, but found ${describeToken(lexer)}.${hint ? ` ${hint}` : ''}`;
  return lexer.fault('SyntaxError', sentence, lexer.at('end') ? lexer.previousEnd : lexer.start);
}

/** The fault for a variable at `offset` that is followed by `(`. */
export function appliedVariable(lexer: Lexer, name: string, offset: number): InputFault {
  const sentence = `\`${abridge(name)}\` is a variable and takes no arguments.`;
  return lexer.fault('SyntaxError', `${sentence} Start it with a small letter, or put it in single quotes.`, offset);
}

function hintOnText({ file: { text }, start }: Lexer, expected: string): string | undefined {
  const lookUp = (hints: HintTable, from: number, to: number): string | undefined =>
    hints.find(([mistake]) => mistake.test(text.slice(Math.max(from, 0), to)))?.[1];
  const onConnective = lookUp(HINTS_ON_CONNECTIVES, start, start + CONTEXT);
  return (
    lookUp(HINTS_ON_PAIRS, start - 1, start + CONTEXT) ??
    (onConnective && (hintBetweenTerms(text, start, expected) ?? onConnective)) ??
    lookUp(HINTS, start, start + CONTEXT) ??
    lookUp(HINTS_ON_KEYWORDS, start - CONTEXT, start)
  );
}

/** The hint for an infix operator between terms, or `undefined` if the operator at `start` stands between formulas. */
function hintBetweenTerms(text: string, start: number, expected: string): string | undefined {
  if (expected.startsWith('`=`') || expected.startsWith('`,` or `)`')) return INFIX_HINT;
  const before = text.slice(Math.max(0, start - OPERAND_LENGTH), start).split(END_OF_OPERAND);
  const after = text.slice(start + 1, start + OPERAND_LENGTH).split(END_OF_OPERAND);
  // With an equation on one side only, as in `a ∧ b = c`, the text alone does not tell.
  const isAmbiguous = /[=≠]/.test(before[before.length - 1]) !== /[=≠]/.test(after[0]);
  return isAmbiguous ? `${INFIX_HINT} Between formulas, use a connective of TPTP.` : undefined;
}

function hintOnToken(lexer: Lexer, expected: string): string | undefined {
  if (/^[-+*/<>]/.test(lexer.text()) || (lexer.at('other') && expected.startsWith('`=`'))) return INFIX_HINT;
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
  return `the character ${formatCodePoint(code)}`;
}
