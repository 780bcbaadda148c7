/**
 * The term bank: the only module that knows how terms lie in memory.
 *
 * All terms are shared, so equal terms are the same integer. A new term is *scratch*: the next `collect` reuses its
 * memory unless `persist` was called on it. Most conclusions are built, simplified, weighed and forgotten that way, and
 * until they are collected their subterms serve as a cache of rewrite steps.
 */
import { grown, IntStack, IntTable, withItem } from './ints';
import type { Signature, SymbolId } from './signature';
import { isVariable, NO_TERM, type Term, variableBit } from './term';
import { WorkCounter } from './work';

/** The cells of an application. */
const enum Cell {
  Symbol,
  /** Twice the arity, plus 1 if the term is persistent. */
  Shape,
  /** The weight for the Knuth-Bendix ordering, where a variable weighs 1. */
  Weight,
  /** The number of occurrences of symbols and variables. */
  Size,
  /** The union of the bits of its variables. */
  Mask,
  /** The next term in its hash bucket, or in its free list. */
  Chain,
  /** The result of a rewrite step at the root, if one is known. */
  Reduct,
  /** The rule of that step; without one, the age of the rule set under which the term was last found irreducible. */
  Stamp,
  Arguments,
}

const PERSISTENT = 1;

const enum SymbolKind {
  Function,
  Predicate,
  Equality,
}

function kindOf(signature: Signature, symbol: SymbolId): SymbolKind {
  if (signature.isEquality(symbol)) return SymbolKind.Equality;
  return signature.isPredicate(symbol) ? SymbolKind.Predicate : SymbolKind.Function;
}

/** With symbol weights below 256, weights of terms within this size fit 31 bits. */
const MAX_TERM_SIZE = 1 << 22;

/** Scratch terms between two collections: enough to catch repeats, few enough to stay in the processor's cache. */
const SCRATCH_TERMS = 1 << 14;

const TICKS_PER_LOOKUP = 3;
const TICKS_PER_NEW_TERM = 8;

/** Unification can build terms of exponential size. The search survives this, but is no longer complete. */
export class TermTooLarge extends Error {}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export class TermBank {
  readonly work = new WorkCounter();
  private cells: Int32Array = new Int32Array(1 << 12);
  /** Address 0 is `NO_TERM`. */
  private end: number = Cell.Arguments;
  private buckets: Int32Array = new Int32Array(1 << 10);
  private count = 0;
  /** By symbol. */
  private arities: Int32Array;
  private kinds: Int32Array;
  private readonly freeByArity = new IntTable();
  private readonly scratch = new IntStack<Term>();
  private readonly rewritten = new IntStack<Term>();
  private readonly operands = new IntStack<Term>();

  private ownsSignature = false;

  /** Other searches may share the signature, so the bank makes a copy of its own before it adds a symbol. */
  constructor(
    public signature: Signature,
    private symbolWeights: Int32Array,
  ) {
    this.arities = Int32Array.from(signature.symbols, (symbol) => symbol.argumentSorts.length);
    this.kinds = Int32Array.from(signature.symbols, (_, symbol) => kindOf(signature, symbol));
  }

  /** `declare` adds at most one symbol, which weighs 1. A search calls `addSymbol` of order/ordering.ts instead. */
  addSymbol(declare: (signature: Signature) => SymbolId): SymbolId {
    if (!this.ownsSignature) this.signature = this.signature.copy();
    this.ownsSignature = true;
    const next = this.signature.symbols.length;
    const symbol = declare(this.signature);
    if (symbol < next) return symbol;
    this.arities = withItem(this.arities, symbol, this.signature.arity(symbol));
    this.kinds = withItem(this.kinds, symbol, kindOf(this.signature, symbol));
    this.symbolWeights = withItem(this.symbolWeights, symbol, 1);
    return symbol;
  }

  isPredicate(symbol: SymbolId): boolean {
    return this.kinds[symbol] !== SymbolKind.Function;
  }

  isEquality(symbol: SymbolId): boolean {
    return this.kinds[symbol] === SymbolKind.Equality;
  }

  /** Like `arity` and `argument`, this is for applications only. */
  symbol(term: Term): SymbolId {
    return this.cells[term + Cell.Symbol];
  }

  arity(term: Term): number {
    return this.cells[term + Cell.Shape] >> 1;
  }

  argument(term: Term, index: number): Term {
    return this.cells[term + Cell.Arguments + index] as Term;
  }

  /** For callers outside the inner loops. */
  argumentsOf(term: Term): Term[] {
    const args: Term[] = [];
    for (let i = 0, arity = this.arity(term); i < arity; i++) args.push(this.argument(term, i));
    return args;
  }

  weight(term: Term): number {
    return isVariable(term) ? 1 : this.cells[term + Cell.Weight];
  }

  size(term: Term): number {
    return isVariable(term) ? 1 : this.cells[term + Cell.Size];
  }

  mask(term: Term): number {
    return isVariable(term) ? variableBit(term) : this.cells[term + Cell.Mask];
  }

  isGround(term: Term): boolean {
    return this.mask(term) === 0;
  }

  reduct(term: Term): Term {
    return this.cells[term + Cell.Reduct] as Term;
  }

  stamp(term: Term): number {
    return this.cells[term + Cell.Stamp];
  }

  setIrreducible(term: Term, age: number): void {
    this.cells[term + Cell.Stamp] = age;
  }

  setReduct(term: Term, reduct: Term, rule: number): void {
    this.cells[term + Cell.Reduct] = reduct;
    this.cells[term + Cell.Stamp] = rule;
    if (this.isPersistent(term)) this.rewritten.push(term);
  }

  forgetReduct(term: Term): void {
    this.cells[term + Cell.Reduct] = NO_TERM;
    this.cells[term + Cell.Stamp] = 0;
  }

  /** Supplies the next argument for `build`. */
  push(argument: Term): void {
    this.operands.push(argument);
  }

  /** Applies `symbol` to the arguments pushed last, and pops them. */
  build(symbol: SymbolId): Term {
    const { cells, operands } = this;
    const arity = this.arities[symbol];
    const first = (operands.length -= arity);
    let hash = mix(1, symbol);
    for (let i = 0; i < arity; i++) hash = mix(hash, operands.at(first + i));
    const bucket = hash & (this.buckets.length - 1);
    this.work.tick(TICKS_PER_LOOKUP);
    for (let term = this.buckets[bucket]; term !== NO_TERM; term = cells[term + Cell.Chain]) {
      if (cells[term + Cell.Symbol] !== symbol) continue;
      let i = 0;
      while (i < arity && cells[term + Cell.Arguments + i] === operands.at(first + i)) i++;
      if (i === arity) return term as Term;
    }
    return this.create(symbol, arity, bucket);
  }

  /** `build` for callers outside the inner loops. */
  application(symbol: SymbolId, args: readonly Term[]): Term {
    for (const argument of args) this.push(argument);
    return this.build(symbol);
  }

  /** Makes a term last as long as the bank. */
  persist(term: Term): Term {
    if (this.isPersistent(term)) return term;
    this.cells[term + Cell.Shape] |= PERSISTENT;
    if (this.reduct(term) !== NO_TERM) this.rewritten.push(term);
    for (let i = this.arity(term) - 1; i >= 0; i--) this.persist(this.argument(term, i));
    return term;
  }

  /** Collects if it is worth while. Call it only where no scratch term is in use. */
  tidy(): void {
    if (this.scratch.length > SCRATCH_TERMS) this.collect();
  }

  collect(): void {
    const { rewritten, scratch } = this;
    while (rewritten.length > 0) {
      const term = rewritten.pop();
      if (this.reduct(term) !== NO_TERM && !this.isPersistent(this.reduct(term))) this.forgetReduct(term);
    }
    while (scratch.length > 0) {
      const term = scratch.pop();
      if (!this.isPersistent(term)) this.free(term);
    }
  }

  isPersistent(term: Term): boolean {
    return isVariable(term) || (this.cells[term + Cell.Shape] & PERSISTENT) !== 0;
  }

  /** The arguments lie just above the top of `operands`. */
  private create(symbol: SymbolId, arity: number, bucket: number): Term {
    const term = this.allocate(arity);
    const { cells, operands } = this;
    let weight = this.symbolWeights[symbol];
    let size = 1;
    let mask = 0;
    for (let i = 0; i < arity; i++) {
      const argument = operands.at(operands.length + i);
      cells[term + Cell.Arguments + i] = argument;
      weight += this.weight(argument);
      size += this.size(argument);
      mask |= this.mask(argument);
    }
    if (size > MAX_TERM_SIZE) {
      operands.clear();
      throw new TermTooLarge();
    }
    cells[term + Cell.Symbol] = symbol;
    cells[term + Cell.Shape] = arity << 1;
    cells[term + Cell.Weight] = weight;
    cells[term + Cell.Size] = size;
    cells[term + Cell.Mask] = mask;
    cells[term + Cell.Chain] = this.buckets[bucket];
    cells[term + Cell.Reduct] = NO_TERM;
    cells[term + Cell.Stamp] = 0;
    this.buckets[bucket] = term;
    this.scratch.push(term);
    this.work.tick(TICKS_PER_NEW_TERM);
    if (++this.count * 2 > this.buckets.length) this.rehash();
    return term;
  }

  private allocate(arity: number): Term {
    const freed = this.freeByArity.get(arity);
    if (freed !== NO_TERM) {
      this.freeByArity.set(arity, this.cells[freed + Cell.Chain]);
      return freed as Term;
    }
    const term = this.end;
    this.end += Cell.Arguments + arity;
    if (this.end > this.cells.length) this.growCells();
    return term as Term;
  }

  private growCells(): void {
    // A literal is an address and a sign in 31 bits. The engine reports a failed allocation in the same words.
    if (this.end >= 1 << 30) throw new RangeError('Array buffer allocation failed');
    this.cells = grown(this.cells, this.end);
  }

  private free(term: Term): void {
    const { cells, buckets } = this;
    const bucket = this.bucketOf(term);
    let previous = buckets[bucket];
    if (previous === term) {
      buckets[bucket] = cells[term + Cell.Chain];
    } else {
      while (cells[previous + Cell.Chain] !== term) previous = cells[previous + Cell.Chain];
      cells[previous + Cell.Chain] = cells[term + Cell.Chain];
    }
    const arity = this.arity(term);
    cells[term + Cell.Chain] = this.freeByArity.get(arity);
    this.freeByArity.set(arity, term);
    this.count--;
  }

  private bucketOf(term: Term): number {
    let hash = mix(1, this.symbol(term));
    for (let i = 0, arity = this.arity(term); i < arity; i++) hash = mix(hash, this.argument(term, i));
    return hash & (this.buckets.length - 1);
  }

  private rehash(): void {
    const { cells, buckets: old } = this;
    const buckets = (this.buckets = new Int32Array(2 * old.length));
    for (let i = 0; i < old.length; i++) {
      for (let term = old[i] as Term; term !== NO_TERM;) {
        const next = cells[term + Cell.Chain] as Term;
        const bucket = this.bucketOf(term);
        cells[term + Cell.Chain] = buckets[bucket];
        buckets[bucket] = term;
        term = next;
      }
    }
  }
}
