import type { TermBank } from '../term/bank';
import { IntStack } from '../term/ints';
import { atomOf, isPositive, type Literal } from '../term/literal';
import { isVariable, type Term } from '../term/term';

const FEWEST_FEATURES = 1 << 12;
const MAX_DEPTH = 4;

/** The cells of a summary. */
export const enum Summary {
  Length,
  Size,
  /** A bit for each predicate and sign. */
  Signs,
  /** The features, folded into the bits of the remaining cells. */
  Bits,
  Count = 11,
}

const BIT_CELLS = Summary.Count - Summary.Bits;

function hash(seed: number, value: number): number {
  const product = Math.imul(seed + value + 1, 0x9e3779b1);
  return product ^ (product >>> 16);
}

/**
 * The features of a clause, which it keeps when it is instantiated or gains literals. So a clause has every feature of
 * a clause that subsumes it. A feature is the hash of a path from a predicate down to a symbol: p(f(X,a)) has p, p.1.f
 * and p.1.f.2.a. Paths ignore signs and the sides of equations, so they serve subsumption resolution too.
 */
export class Features {
  /** The features of the clause computed last, without repeats. */
  readonly list = new IntStack();
  readonly summary = new Int32Array(Summary.Count);
  /** The range of the hash, a power of 2. It grows with the signature, to keep collisions rare. */
  readonly count: number;
  private readonly present: Uint8Array;

  constructor(private readonly bank: TermBank) {
    this.count = Math.max(FEWEST_FEATURES, 2 ** Math.ceil(Math.log2(2 * bank.signature.symbols.length)));
    this.present = new Uint8Array(this.count);
  }

  compute(literals: readonly Literal[]): void {
    const { bank, summary, list } = this;
    while (list.length > 0) this.present[list.pop()] = 0;
    summary.fill(0);
    summary[Summary.Length] = literals.length;
    for (const literal of literals) {
      const atom = atomOf(literal);
      summary[Summary.Size] = Math.min(summary[Summary.Size] + bank.size(atom), 1 << 30);
      summary[Summary.Signs] |= 1 << (2 * bank.symbol(atom) + Number(isPositive(literal)));
      this.addPaths(atom, 0, 0);
    }
  }

  private addPaths(term: Term, pathAbove: number, depth: number): void {
    if (isVariable(term)) return;
    const { bank } = this;
    const path = hash(pathAbove, bank.symbol(term));
    this.add(path & (this.count - 1));
    bank.work.tick(4);
    if (depth === MAX_DEPTH) return;
    const isSymmetric = bank.isEquality(bank.symbol(term));
    for (let i = 0, arity = bank.arity(term); i < arity; i++) {
      this.addPaths(bank.argument(term, i), hash(path, isSymmetric ? 0 : i), depth + 1);
    }
  }

  private add(feature: number): void {
    if (this.present[feature] === 1) return;
    this.present[feature] = 1;
    this.list.push(feature);
    this.summary[Summary.Bits + ((feature >> 5) % BIT_CELLS)] |= 1 << feature;
  }
}

/** A necessary condition for `ClauseMatcher.match`, on the summaries at two offsets. */
export function mayMatch(general: Int32Array, at: number, specific: Int32Array, specificAt: number): boolean {
  for (let i: number = Summary.Bits; i < Summary.Count; i++) {
    if ((general[at + i] & ~specific[specificAt + i]) !== 0) return false;
  }
  const missingSigns = general[at + Summary.Signs] & ~specific[specificAt + Summary.Signs];
  return (
    (missingSigns & (missingSigns - 1)) === 0 &&
    general[at + Summary.Length] <= specific[specificAt + Summary.Length] &&
    general[at + Summary.Size] <= specific[specificAt + Summary.Size]
  );
}
