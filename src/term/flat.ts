import type { Signature } from './signature';

/**
 * A term outside any bank, in prefix order: a symbol is its number and variable n is `~n`, so `f(X0, a)` is
 * `[f, ~0, a]`. Clauses enter and leave a search in this form.
 */
export type FlatTerm = readonly number[];

export interface FlatLiteral {
  readonly positive: boolean;
  readonly atom: FlatTerm;
}

export function hasPositiveEquation(signature: Signature, literals: readonly FlatLiteral[]): boolean {
  return literals.some(({ positive, atom }) => positive && signature.isEquality(atom[0]));
}
