/** The commands that change the grammar. Both ignore the quotes around a symbol. */
import { FIXITIES, type Operator, type Signs } from '../tptp/notation';
import type { SourceFile } from '../tptp/syntax';
import { inputFault, shown, syntaxFault } from './faults';
import type { Grammar } from './grammar';
import { MAX_PRECEDENCE, SPECIAL_CHARACTER } from './operators';
import { elementsOf, is, numberOf, type Tree, unquoted } from './tree';

/** The lexer tries every length up to that of the longest declared symbol. */
const LONGEST_SPECIAL_SYMBOL = 64;
const SPECIAL_SYMBOL = new RegExp(`^${SPECIAL_CHARACTER.source}+$`);

/** `op(precedence, fixity, symbols)` or `op(ordinary, symbols)`, with one symbol or a list. */
export function declareOperators({ args }: Tree, grammar: Grammar, file: SourceFile): void {
  const [kind, symbols] = args.slice(-2);
  const operator = is(kind, 'ordinary', 0) ? undefined : operatorOf(args, file);
  for (const symbol of elementsOf(symbols) ?? [symbols]) grammar.declare(declaredSymbol(symbol, file), operator);
}

function operatorOf(args: readonly Tree[], file: SourceFile): Operator {
  const precedence = (args.length === 3 && numberOf(args[0])) || 0;
  if (!Number.isInteger(precedence) || precedence < 1 || precedence > MAX_PRECEDENCE)
    throw syntaxFault(`\`op\` starts with a precedence from 1 to ${MAX_PRECEDENCE}.`, file, args[0].offset);
  const fixity = FIXITIES.find((each) => is(args[1], each, 0));
  if (!fixity)
    throw syntaxFault(`the type of an operator is ${FIXITIES.join(', ')} or ordinary.`, file, args[1].offset);
  return { precedence, fixity };
}

/** `redeclare(meaning, symbol)`. */
export function redeclare({ args: [name, sign] }: Tree, grammar: Grammar, file: SourceFile): void {
  const meanings = Object.keys(grammar.signs) as (keyof Signs)[];
  const meaning = meanings.find((each) => is(name, each, 0));
  if (!meaning) throw syntaxFault(`\`redeclare\` starts with one of ${meanings.join(', ')}.`, file, name.offset);
  const symbol = declaredSymbol(sign, file);
  // A file of hints may repeat the declarations of its problem.
  if (grammar.signs[meaning] === symbol) return;
  if (grammar.isSign(symbol)) throw inputFault(`${shown(symbol)} has a meaning already.`, file, sign.offset);
  grammar.redeclare(meaning, symbol);
}

function declaredSymbol({ symbol, args, offset }: Tree, file: SourceFile): string {
  if (args.length > 0)
    throw syntaxFault('a symbol of several special characters is declared in double quotes.', file, offset);
  const text = unquoted(symbol);
  const isSpecial = SPECIAL_SYMBOL.test(text) && text.length <= LONGEST_SPECIAL_SYMBOL;
  if (!isSpecial && !/^[\w$]+$/.test(text)) {
    const kinds = `a word, or up to ${LONGEST_SPECIAL_SYMBOL} special characters`;
    throw inputFault(`${shown(text)} cannot be declared: an operator is ${kinds}.`, file, offset);
  }
  return text;
}
