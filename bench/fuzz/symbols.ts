/** The one signature from which all random problems draw. Terms are the audit's trees. */
import { type Tree, tree } from '../../src/audit/plain/tree';
import { BOOLEAN, INDIVIDUAL, type Sort, type SymbolDeclaration } from '../../src/term/signature';

export const ITEM: Sort = 2;
export const SORT_NAMES = ['$o', '$i', 'item'];

function declare(names: string, argumentSorts: Sort[], sort: Sort): SymbolDeclaration[] {
  return names.split(' ').map((name) => ({ name, argumentSorts, sort }));
}

/** Enough constants to make a clause wide. */
export const FILLERS = Array.from({ length: 66 }, (_, i) => `filler${i}`);

/** A symbol is its index here. */
export const SYMBOLS = [
  ...declare('a b c', [], INDIVIDUAL),
  ...declare('d e', [], ITEM),
  ...declare('g h', [INDIVIDUAL], INDIVIDUAL),
  ...declare('f m', [INDIVIDUAL, INDIVIDUAL], INDIVIDUAL),
  ...declare('k', [INDIVIDUAL, INDIVIDUAL, INDIVIDUAL], INDIVIDUAL),
  ...declare('u', [INDIVIDUAL], ITEM),
  ...declare('v', [ITEM], INDIVIDUAL),
  ...declare('w', [ITEM, ITEM], ITEM),
  ...declare('n', [ITEM, INDIVIDUAL], INDIVIDUAL),
  ...declare('r o', [], BOOLEAN),
  ...declare('p', [INDIVIDUAL], BOOLEAN),
  ...declare('q t z', [INDIVIDUAL, INDIVIDUAL], BOOLEAN),
  ...declare('s', [ITEM], BOOLEAN),
  ...declare('j', [INDIVIDUAL], BOOLEAN),
  ...declare('l', [INDIVIDUAL, INDIVIDUAL], BOOLEAN),
  ...declare(FILLERS.join(' '), [], INDIVIDUAL),
];

export function symbolNamed(name: string): number {
  return SYMBOLS.findIndex((symbol) => symbol.name === name);
}

export function apply(symbol: number, args: readonly Tree[]): Tree {
  return tree(symbol, args, SYMBOLS[symbol].sort);
}

export function variable(number: number, sort: Sort): Tree {
  return tree(~(SORT_NAMES.length * number + sort), [], sort);
}

export function firstConstant(sort: Sort): Tree {
  return apply(symbolNamed(sort === ITEM ? 'd' : 'a'), []);
}
