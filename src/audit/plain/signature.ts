/** The symbols of a search with their place in its ordering, and some that a later step might add. */
import type { Ordering } from '../../order/ordering';
import type { TermBank } from '../../term/bank';
import { BOOLEAN, type Signature, type SymbolDeclaration, type SymbolId } from '../../term/signature';

export interface WeightedSymbol extends SymbolDeclaration {
  readonly weight: number;
  readonly rank: number;
}

export class ExtendedSignature {
  /** The symbols with which the search began come first, under their own numbers. */
  readonly symbols: WeightedSymbol[];
  /** By sort, the symbols of the search. */
  readonly given: number[][];
  /** By sort, the symbols that the audit has made up. Most are constants, so no sort is empty. */
  readonly added: number[][];

  constructor(signature: Signature, weights: ArrayLike<number>, precedence: ArrayLike<number>) {
    this.symbols = signature.symbols.map(({ name, argumentSorts, sort }, i) => ({
      name,
      argumentSorts,
      sort,
      weight: weights[i],
      rank: precedence[i],
    }));
    this.given = signature.sorts.map(() => []);
    this.symbols.forEach(({ sort }, symbol) => this.given[sort].push(symbol));
    const functions = this.symbols.filter(({ sort }) => sort !== BOOLEAN).sort((f, g) => f.rank - g.rank);

    const lowest = functions.at(0)?.rank ?? 0;
    const middle = functions.at(functions.length >> 1)?.rank ?? 0;
    const top = functions.at(-1);
    // A symbol of weight 0 has to stay on top.
    const aboveAll = top === undefined ? 0 : top.rank + (top.weight === 0 ? 0 : 1);
    const count = 6 * signature.sorts.length;
    let serial = 0;
    this.added = signature.sorts.map((_, sort) => {
      const add = (name: string, arity: number, weight: number, below: number): number => {
        const argumentSorts = Array.from({ length: arity }, () => sort);
        return this.symbols.push({ name, argumentSorts, sort, weight, rank: below - ++serial / count }) - 1;
      };
      return [
        add('$low', 0, 1, lowest),
        add('$middle', 0, 1, middle),
        add('$high', 0, 1, aboveAll),
        add('$heavy', 0, 4, middle),
        add('$unary', 1, 1, middle),
      ];
    });
  }
}

/** The extended signature of a running search, which follows the search when that adds symbols. */
export class SearchSignature extends ExtendedSignature {
  readonly bank: TermBank;
  private readonly initial: number;
  private readonly madeUp: number;

  /** `weights` are those with which the ordering's bank was made. */
  constructor(
    private readonly ordering: Ordering,
    weights: Int32Array,
  ) {
    super(ordering.bank.signature, ordering.kind === 'kbo' ? weights : weights.map(() => 1), ordering.precedence);
    this.bank = ordering.bank;
    this.initial = this.bank.signature.symbols.length;
    this.madeUp = this.symbols.length - this.initial;
  }

  /** The place in `symbols` of a symbol of the search. Those that it has added come after the made-up ones. */
  numberOf(symbol: SymbolId): number {
    if (symbol < this.initial) return symbol;
    for (let next = this.symbols.length - this.madeUp; next <= symbol; next++) {
      const declaration = this.bank.signature.symbols[next];
      const number = this.symbols.push({ ...declaration, weight: 1, rank: this.ordering.precedence[next] }) - 1;
      this.given[declaration.sort].push(number);
    }
    return symbol + this.madeUp;
  }
}
