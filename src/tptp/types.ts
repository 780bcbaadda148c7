/** Sorts and type declarations of TF0. Whether they are declared and used rightly is for the sort checker to say. */
import { abridge } from './error';
import type { Lexer } from './lexer';
import { isAtAtomicWord, parseAtomicWord, parseQuotedName } from './names';
import { closeParentheses, expectParentheses, openParentheses } from './parentheses';
import type { TypeDeclaration } from './syntax';
import { unexpected } from './syntax-hints';
import { unsupported, unsupportedOperator, unsupportedWord } from './unsupported';

type Typing = Pick<TypeDeclaration, 'symbol' | 'argumentSorts' | 'resultSort'>;

const DEFINED_SORTS: ReadonlyMap<string, string> = new Map([
  ['$i', '$i'],
  ['$iType', '$i'],
  ['$o', '$o'],
  ['$oType', '$o'],
  ['$tType', '$tType'],
]);

/** `symbol: sort`, `symbol: sort > sort` or `symbol: (sort * … * sort) > sort`, with any redundant parentheses. */
export function parseTyping(lexer: Lexer): Typing {
  const outer = openParentheses(lexer);
  if (lexer.at('dollar')) throw unsupportedWord(lexer);
  const { start } = lexer;
  const isObject = lexer.at('distinct');
  const symbol = isObject ? parseQuotedName(lexer) : parseAtomicWord(lexer, 'the name of a symbol or sort');
  if (!lexer.accept(':')) throw unsupportedOperator(lexer) ?? unexpected(lexer, '`:` and a type');
  const typing = { symbol, ...parseType(lexer) };
  if (isObject && (typing.argumentSorts.length > 0 || ['$o', '$tType'].includes(typing.resultSort))) {
    throw lexer.fault(
      'InputError',
      'A distinct object is a constant: its type must be `$i` or a declared sort.',
      start,
    );
  }
  expectParentheses(lexer, outer);
  return typing;
}

export function parseVariableSort(lexer: Lexer): string {
  const { start } = lexer;
  const depth = openParentheses(lexer);
  const sort = parseSort(lexer);
  if (lexer.at('>') || lexer.at('*')) throw unsupported(lexer, 'higherOrder', 'a variable of function type', start);
  checkTermSort(lexer, sort, 'a variable', start);
  expectParentheses(lexer, depth);
  return sort;
}

function parseType(lexer: Lexer): Omit<Typing, 'symbol'> {
  const { start } = lexer;
  const factors: string[] = [];
  let depth = 0;
  let productDepth = Infinity;
  for (;;) {
    depth += openParentheses(lexer);
    factors.push(parseSort(lexer));
    depth = closeParentheses(lexer, depth);
    if (!lexer.accept('*')) break;
    productDepth = Math.min(productDepth, depth);
  }
  if (!lexer.accept('>')) {
    if (factors.length > 1) throw unexpected(lexer, '`>` and a result sort', 'Write a type as `(a * b) > c`.');
    expectParentheses(lexer, depth);
    return { argumentSorts: [], resultSort: factors[0] };
  }
  const arrowInProduct = depth > productDepth;
  depth += openParentheses(lexer);
  const resultSort = parseSort(lexer);
  depth = closeParentheses(lexer, depth);
  if (arrowInProduct || lexer.at('>') || lexer.at('*')) {
    throw unsupported(lexer, 'higherOrder', 'a nested function type, where TF0 has `(a * b) > c`', start);
  }
  if (resultSort === '$tType') throw unsupported(lexer, 'polymorphism', 'a sort with parameters', start);
  for (const sort of factors) checkTermSort(lexer, sort, 'an argument', start);
  expectParentheses(lexer, depth);
  return { argumentSorts: factors, resultSort };
}

function parseSort(lexer: Lexer): string {
  const { start } = lexer;
  if (lexer.at('dollar')) {
    const sort = DEFINED_SORTS.get(lexer.text());
    if (sort === undefined) throw unsupportedWord(lexer);
    lexer.advance();
    return sort;
  }
  // Were this a type variable, its binder would have been declined already.
  if (!isAtAtomicWord(lexer)) throw unsupportedOperator(lexer) ?? unexpected(lexer, 'a sort name');
  const sort = parseAtomicWord(lexer, 'a sort name');
  if (lexer.at('(')) throw unsupported(lexer, 'polymorphism', `arguments to the sort \`${abridge(sort)}\``, start);
  return sort;
}

function checkTermSort(lexer: Lexer, sort: string, holder: string, offset: number): void {
  if (sort === '$o') throw unsupported(lexer, 'fool', `${holder} of sort \`$o\``, offset);
  if (sort === '$tType') throw unsupported(lexer, 'polymorphism', `${holder} of sort \`$tType\``, offset);
}
