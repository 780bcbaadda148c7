/** Sorts and symbols, numbered from 0. An atom is a term of sort `$o`, and each sort has its own equality symbol. */

export type Sort = number;
export type SymbolId = number;

export const BOOLEAN: Sort = 0;
export const INDIVIDUAL: Sort = 1;
/** `$o` and `$i` come before the declared sorts. */
export const BUILT_IN_SORTS = 2;

/** The predicate of answer literals. No reader gives this name. */
export const ANSWER_PREDICATE = '?answer';

/** How the names of the symbols that parc introduces begin. */
const FRESH_PREFIXES = ['def', 'digit', 'e', 'goal', 'sk', 'split', 'unknown'] as const;
export const FRESH_NAME = new RegExp(`^(${FRESH_PREFIXES.join('|')})\\d+$`);

export interface SymbolDeclaration {
  /** In TPTP spelling. */
  readonly name: string;
  readonly argumentSorts: readonly Sort[];
  readonly sort: Sort;
  /** Set for a numeral or an operation of arithmetic. An operation has a symbol of the same name for each sort. */
  readonly isArithmetic?: true;
}

export class Signature {
  readonly sorts: string[] = ['$o', '$i'];
  readonly symbols: SymbolDeclaration[] = [];
  private readonly equalities = new Map<Sort, SymbolId>();

  /** Names that no fresh symbol may have, whether or not a symbol has them. */
  private readonly taken = new Set<string>();
  private readonly counters = new Map<string, number>();

  /** A signature to which a search or a proof can add symbols of its own. */
  copy(): Signature {
    const copy = new Signature();
    for (const sort of this.sorts.slice(copy.sorts.length)) copy.addSort(sort);
    for (const symbol of this.symbols) copy.symbols.push(symbol);
    for (const [sort, symbol] of this.equalities) copy.equalities.set(sort, symbol);
    for (const name of this.taken) copy.reserve(name);
    return copy;
  }

  reserve(name: string): void {
    this.taken.add(name);
  }

  get isTyped(): boolean {
    return this.sorts.length > BUILT_IN_SORTS;
  }

  get hasNumbers(): boolean {
    return this.sorts.includes('$int');
  }

  addSort(name: string): Sort {
    this.reserve(name);
    return this.sorts.push(name) - 1;
  }

  addSymbol(name: string, argumentSorts: readonly Sort[], sort: Sort): SymbolId {
    this.reserve(name);
    return this.symbols.push({ name, argumentSorts, sort }) - 1;
  }

  addArithmetic(name: string, argumentSorts: readonly Sort[], sort: Sort): SymbolId {
    return this.symbols.push({ name, argumentSorts, sort, isArithmetic: true }) - 1;
  }

  /** A symbol with an unused name. Call this only once the whole input has been read. */
  fresh(prefix: (typeof FRESH_PREFIXES)[number], argumentSorts: readonly Sort[], sort: Sort): SymbolId {
    let count = this.counters.get(prefix) ?? 0;
    while (this.taken.has(`${prefix}${++count}`));
    this.counters.set(prefix, count);
    return this.addSymbol(`${prefix}${count}`, argumentSorts, sort);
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

  knownEquality(sort: Sort): SymbolId | undefined {
    return this.equalities.get(sort);
  }

  /** Whether its meaning is fixed, as that of equality, of the symbols of arithmetic and of the answer predicate is. */
  isInterpreted(symbol: SymbolId): boolean {
    return this.isEquality(symbol) || this.symbols[symbol].isArithmetic === true || this.isAnswerPredicate(symbol);
  }

  /** Whether some symbol takes or gives a value of the sort. */
  usesSort(wanted: Sort): boolean {
    return this.symbols.some(({ argumentSorts, sort }) => sort === wanted || argumentSorts.includes(wanted));
  }

  isAnswerPredicate(symbol: SymbolId): boolean {
    return this.symbols[symbol].name === ANSWER_PREDICATE;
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
