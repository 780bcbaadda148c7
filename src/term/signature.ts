/** Sorts and symbols, numbered from 0. An atom is a term of sort `$o`, and each sort has its own equality symbol. */

export type Sort = number;
export type SymbolId = number;

export const BOOLEAN: Sort = 0;
export const INDIVIDUAL: Sort = 1;

export interface SymbolDeclaration {
  /** In TPTP spelling. */
  readonly name: string;
  readonly argumentSorts: readonly Sort[];
  readonly sort: Sort;
}

export class Signature {
  readonly sorts: string[] = ['$o', '$i'];
  readonly symbols: SymbolDeclaration[] = [];
  private readonly equalities = new Map<Sort, SymbolId>();

  addSort(name: string): Sort {
    return this.sorts.push(name) - 1;
  }

  addSymbol(name: string, argumentSorts: readonly Sort[], sort: Sort): SymbolId {
    return this.symbols.push({ name, argumentSorts, sort }) - 1;
  }

  /** The equality predicate of a sort. */
  equality(sort: Sort): SymbolId {
    let symbol = this.equalities.get(sort);
    if (symbol === undefined) {
      symbol = this.addSymbol('=', [sort, sort], BOOLEAN);
      this.equalities.set(sort, symbol);
    }
    return symbol;
  }

  isEquality(symbol: SymbolId): boolean {
    return this.symbols[symbol].name === '=';
  }

  isPredicate(symbol: SymbolId): boolean {
    return this.symbols[symbol].sort === BOOLEAN;
  }

  arity(symbol: SymbolId): number {
    return this.symbols[symbol].argumentSorts.length;
  }
}
