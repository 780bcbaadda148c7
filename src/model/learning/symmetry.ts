/**
 * The least number heuristic of Zhang and Zhang, as clauses. Renaming the elements of an inferred sort in a model gives
 * another, so along a fixed sequence of cells each new element can be taken to be the least that has not been mentioned.
 */
import { negation } from '../../sat/clause';
import type { Analysis } from '../analysis';
import { argumentsAt } from '../interpretation';
import type { InferredSort } from '../sorts';
import type { Encoding } from './encoding';
import type { Unknown } from './unknowns';

/** Of each sort. Later cells have long clauses, and little is left for them to exclude. */
const MOST_CELLS = 60;

export function breakSymmetry(encoding: Encoding, { signature, types, symbols }: Analysis): void {
  const { base } = encoding;
  const functions = symbols.filter((symbol) => !signature.isPredicate(symbol));
  /** By sort: the cells so far with values in it, and how many of its elements are taken as arguments of any cell so far. */
  const sequences = new Map<InferredSort, Unknown[]>(functions.map((symbol) => [types[symbol].sort, []]));
  const mentioned = new Map<InferredSort, number>();
  for (let bound = 0; bound < base - 1; bound++) {
    for (const symbol of functions) {
      const { argumentSorts, sort } = types[symbol];
      const arity = argumentSorts.length;
      const earlier = sequences.get(sort) as Unknown[];
      for (let tuple = 0; tuple < bound ** arity && earlier.length < MOST_CELLS; tuple++) {
        const args = argumentsAt(tuple, arity, bound);
        if (Math.max(-1, ...args) !== bound - 1) continue;
        argumentSorts.forEach((each, i) => mentioned.set(each, Math.max(mentioned.get(each) ?? 0, args[i] + 1)));
        const index = args.reduce((digits, argument) => digits * base + argument, 0);
        const cell = encoding.cell(symbol, index);
        for (let value = (mentioned.get(sort) ?? 0) + 1; value < base; value++) {
          const predecessors = earlier.map((other) => encoding.has(other, value - 1));
          encoding.add([negation(encoding.has(cell, value)), ...predecessors]);
        }
        earlier.push(cell);
      }
    }
  }
}
