/** One view of a finite model and of a model with numbers. */

import { Rational } from '../arithmetic/rational';
import type { Entry, NumericStructure, Value } from '../instantiation/structure';
import type { Interpretation } from '../model/interpretation';
import type { Signature, SymbolId } from '../term/signature';

export interface Tables {
  readonly signature: Signature;
  /** By sort. That of a sort of numbers is 0. */
  readonly sizes: readonly number[];
  /** What the table of the symbol gives. Equality and the operations of arithmetic are not computed. */
  valueAt(symbol: SymbolId, args: readonly Value[]): Value;
  /** For a symbol with numbers as arguments: its entries. Its value elsewhere is 0. */
  exceptionsOf(symbol: SymbolId): Entry[];
}

export function finiteTables({ signature, sizes, base, tables }: Interpretation): Tables {
  const indexOf = (args: readonly Value[]): number => args.reduce((index, each) => index * base + Number(each.key), 0);
  return {
    signature,
    sizes,
    valueAt: (symbol, args) => Rational.of(tables[symbol][indexOf(args)]),
    exceptionsOf: () => [],
  };
}

export function numericTables({ signature, sizes, tables }: NumericStructure): Tables {
  return {
    signature,
    sizes,
    valueAt: (symbol, args) => tables[symbol].get(args.join())?.result ?? Rational.ZERO,
    exceptionsOf: (symbol) => [...tables[symbol].values()],
  };
}

export function hasFiniteTable({ signature, sizes }: Tables, symbol: SymbolId): boolean {
  return signature.symbols[symbol].argumentSorts.every((sort) => sizes[sort] > 0);
}

/** All entries of a finite table, and the exceptions of any other. */
export function entriesOf(tables: Tables, symbol: SymbolId): Entry[] {
  if (!hasFiniteTable(tables, symbol)) return tables.exceptionsOf(symbol);
  const ranges = tables.signature.symbols[symbol].argumentSorts.map((sort) => elementsUpTo(tables.sizes[sort]));
  return Array.from(product(ranges), (args) => ({ args, result: tables.valueAt(symbol, args) }));
}

export function elementsUpTo(size: number): Value[] {
  return Array.from({ length: size }, (_, element) => Rational.of(element));
}

/** The tuples with a member of each list, of which none is empty. The last runs fastest. */
export function* product<T>(lists: readonly (readonly T[])[]): Generator<T[]> {
  const positions = lists.map(() => 0);
  for (let at = 0; at >= 0;) {
    yield positions.map((position, i) => lists[i][position]);
    for (at = lists.length - 1; at >= 0 && ++positions[at] === lists[at].length; at--) positions[at] = 0;
  }
}
