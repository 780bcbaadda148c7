/** The symbols of arithmetic in one search: what they mean, and terms built from them. Missing ones are added. */

import type { TermBank } from '../term/bank';
import { BOOLEAN, type Signature, type Sort, type SymbolId } from '../term/signature';
import { isVariable, type Term } from '../term/term';
import { spellNumeral, valueOfNumeral } from '../tptp/numerals';
import { MOST_NUMERAL_DIGITS, tooManyDigits } from './limits';
import { isRelation, NUMBER_SORTS, type Operation } from './operations';
import { Rational } from './rational';

type AddSymbol = TermBank['addSymbol'];

export class Numbers {
  /** A sort that the problem lacks is -1. With any of them, it has the integers. */
  readonly integers: Sort;
  readonly rationals: Sort;
  readonly reals: Sort;
  /** By symbol. */
  private readonly operations: (Operation | undefined)[] = [];
  private readonly values: (Rational | undefined)[] = [];
  /** By the sort of the arguments or of the numeral, and then by the operation or by the key of the value. */
  private readonly symbols = new Map<Sort, Map<string | number, SymbolId>>();

  /** A search with a term ordering passes its own way to add a symbol. */
  constructor(
    readonly bank: TermBank,
    private readonly addSymbol: AddSymbol = (declare) => bank.addSymbol(declare),
  ) {
    const { sorts, symbols } = bank.signature;
    [this.integers, this.rationals, this.reals] = NUMBER_SORTS.map((name) => sorts.indexOf(name));
    for (const sort of [this.integers, this.rationals, this.reals]) if (sort >= 0) this.symbols.set(sort, new Map());
    for (const symbol of symbols.keys()) this.learn(symbol);
  }

  isNumberSort(sort: Sort): boolean {
    return sort === this.integers || sort === this.rationals || sort === this.reals;
  }

  /** Of an application. */
  sortOf(term: Term): Sort {
    return this.bank.signature.symbols[this.bank.symbol(term)].sort;
  }

  argumentSortOf(term: Term, index = 0): Sort {
    return this.bank.signature.symbols[this.bank.symbol(term)].argumentSorts[index];
  }

  operationOf(term: Term): Operation | undefined {
    return isVariable(term) ? undefined : this.operations[this.bank.symbol(term)];
  }

  /** Of a numeral. */
  valueOf(term: Term): Rational | undefined {
    return isVariable(term) ? undefined : this.values[this.bank.symbol(term)];
  }

  isInterpreted(term: Term): boolean {
    return this.operationOf(term) !== undefined || this.valueOf(term) !== undefined;
  }

  numeral(value: Rational, sort: Sort): Term {
    if (value.isLongerThan(MOST_NUMERAL_DIGITS)) throw tooManyDigits(MOST_NUMERAL_DIGITS);
    const symbol =
      this.symbols.get(sort)?.get(value.key) ??
      this.declare((signature) => signature.addArithmetic(spellNumeral(`${value}`, signature.sorts[sort]), [], sort));
    return this.bank.build(symbol);
  }

  /** `sort` is that of the arguments. */
  apply(operation: Operation, sort: Sort, ...args: Term[]): Term {
    const symbol =
      this.symbols.get(sort)?.get(operation) ??
      this.declare((signature) =>
        signature.addArithmetic(operation, Array<Sort>(args.length).fill(sort), this.resultOf(operation, sort)),
      );
    return this.bank.application(symbol, args);
  }

  equation(sort: Sort, left: Term, right: Term): Term {
    const { bank } = this;
    const symbol = bank.signature.knownEquality(sort) ?? this.declare((signature) => signature.equality(sort));
    return bank.application(symbol, [left, right]);
  }

  /** The same number in a wider sort. */
  embed(term: Term, from: Sort, to: Sort): Term {
    return from === to ? term : this.apply(to === this.reals ? '$to_real' : '$to_rat', from, term);
  }

  /** Whether the term only moves its argument into a wider sort, or into its own. */
  isEmbedding(term: Term): boolean {
    const operation = this.operationOf(term);
    if (operation === '$to_rat') return this.argumentSortOf(term) !== this.reals;
    return operation === '$to_real' || (operation === '$to_int' && this.argumentSortOf(term) === this.integers);
  }

  freshConstant(sort: Sort): Term {
    return this.bank.persist(this.bank.build(this.declare((signature) => signature.fresh('unknown', [], sort))));
  }

  private resultOf(operation: Operation, sort: Sort): Sort {
    if (isRelation(operation)) return BOOLEAN;
    if (operation === '$to_rat' || (operation === '$quotient' && sort === this.integers)) return this.rationals;
    return operation === '$to_int' ? this.integers : operation === '$to_real' ? this.reals : sort;
  }

  private declare(declare: (signature: Signature) => SymbolId): SymbolId {
    const symbol = this.addSymbol(declare);
    this.learn(symbol);
    return symbol;
  }

  private learn(symbol: SymbolId): void {
    const { name, argumentSorts, sort, isArithmetic } = this.bank.signature.symbols[symbol];
    const value = isArithmetic && argumentSorts.length === 0 ? Rational.parse(valueOfNumeral(name)) : undefined;
    this.values[symbol] = value;
    this.operations[symbol] = isArithmetic && !value ? (name as Operation) : undefined;
    if (isArithmetic) this.symbols.get(argumentSorts[0] ?? sort)?.set(value ? value.key : name, symbol);
  }
}
