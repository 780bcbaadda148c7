/**
 * The least number heuristic of Zhang and Zhang, as clauses. Renaming the elements of a model gives another, so along a
 * fixed sequence of cells each new element can be taken to be the least that has not been mentioned.
 */
import { negation } from '../sat/clause';
import type { Signature, Sort, SymbolId } from '../term/signature';
import type { Encoding } from './encoding';
import { argumentsAt } from './interpretation';
import type { Unknown } from './unknowns';

const MOST_CELLS = 60;

/** `functions` are those that the clauses have, the more important first. */
export function breakSymmetry(
  encoding: Encoding,
  signature: Signature,
  sort: Sort,
  functions: readonly SymbolId[],
): void {
  const { base } = encoding;
  const earlier: Unknown[] = [];
  /** The elements below `mentioned` are arguments of this cell or of an earlier one. */
  const restrict = (cell: Unknown, mentioned: number): void => {
    for (let value = mentioned + 1; value < base; value++)
      encoding.add([negation(encoding.has(cell, value)), ...earlier.map((other) => encoding.has(other, value - 1))]);
    earlier.push(cell);
  };
  for (let mentioned = 0; mentioned < base - 1; mentioned++) {
    for (const symbol of functions) {
      const { argumentSorts, sort: range } = signature.symbols[symbol];
      if (range !== sort || argumentSorts.some((each) => each !== sort)) continue;
      const arity = argumentSorts.length;
      for (let tuple = 0; tuple < mentioned ** arity; tuple++) {
        const args = argumentsAt(tuple, arity, mentioned);
        if (Math.max(-1, ...args) !== mentioned - 1) continue;
        if (earlier.length === MOST_CELLS) return;
        restrict(
          encoding.cell(
            symbol,
            args.reduce((index, argument) => index * base + argument, 0),
          ),
          mentioned,
        );
      }
    }
  }
}
