import type { TermBank } from '../term/bank';
import { withItem } from '../term/ints';
import type { Signature, SymbolId } from '../term/signature';
import type { Term } from '../term/term';
import type { Weights } from './weights';

/** How two terms compare in all their instances. */
export const enum Comparison {
  Greater,
  Equal,
  Less,
  Incomparable,
}

export function reversed(comparison: Comparison): Comparison {
  if (comparison === Comparison.Greater) return Comparison.Less;
  return comparison === Comparison.Less ? Comparison.Greater : comparison;
}

/** The ordering constraint `greater ≻ smaller`. */
export interface Constraint {
  readonly greater: Term;
  readonly smaller: Term;
}

/** A question that the ordering's definition cannot take apart: how two terms, or their weights, compare. */
export interface Test {
  readonly kind: 'terms' | 'weights';
  readonly left: Term;
  readonly right: Term;
}

export interface Fact {
  readonly test: Test;
  readonly outcome: Comparison;
}

/** Answers a test if it can. */
export interface Oracle {
  outcome(test: Test): Comparison | undefined;
}

export function ask(oracle: Oracle, test: Test): Comparison | Test {
  return oracle.outcome(test) ?? test;
}

export const ORDERINGS = ['kbo', 'lpo'] as const;
export type OrderingKind = (typeof ORDERINGS)[number];

/** A simplification ordering that is total on ground terms. It compares atoms too, but never an atom with a term. */
export interface Ordering {
  readonly kind: OrderingKind;
  readonly bank: TermBank;
  /** The rank of each symbol. Ranks are distinct, and only those of added symbols are negative. */
  precedence: Int32Array;
  /** Present if a heavier ground term is always the greater one. Only then does `unfold` test weights. */
  readonly weights?: Weights;
  compare(left: Term, right: Term): Comparison;
  greater(left: Term, right: Term): boolean;
  /**
   * Follows the ordering's definition for some instance of two terms, of which only `oracle` knows more. Returns the
   * result, or the first test that the oracle cannot answer. Diagrams and case analysis both unfold this way.
   */
  unfold(left: Term, right: Term, oracle: Oracle): Comparison | Test;
  /** Whether all instances of two terms with one top symbol compare as their first different arguments do. */
  isLexicographicOn(left: Term, right: Term): boolean;
}

/**
 * Adds a symbol during a search, as `(signature) => signature.fresh('def', [], sort)` would declare it. It weighs 1 and is
 * below all others in the precedence. The order of existing terms stays, and so does all that was concluded from it. If
 * `declare` returns a symbol that is already there, nothing changes.
 */
export function addSymbol(ordering: Ordering, declare: (signature: Signature) => SymbolId): SymbolId {
  const next = ordering.bank.signature.symbols.length;
  const symbol = ordering.bank.addSymbol(declare);
  if (symbol === next) ordering.precedence = withItem(ordering.precedence, symbol, -1 - symbol);
  return symbol;
}
