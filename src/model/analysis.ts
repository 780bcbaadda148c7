/** What the searches for a model of each size need to know about the clauses. */

import type { FlatLiteral } from '../term/flat';
import type { Signature, Sort, SymbolId } from '../term/signature';
import type { WorkCounter } from '../term/work';
import { CounterexampleFinder } from './counterexamples';
import { distinctConstants } from './distinct';
import { type InferredType, inferSorts } from './sorts';

export type Clauses = readonly (readonly FlatLiteral[])[];

export interface ClauseSet {
  readonly signature: Signature;
  readonly clauses: Clauses;
  /** The sort of the Booleans as terms, if there is one. */
  readonly booleanSort?: Sort;
}

export interface Analysis extends ClauseSet {
  /** By clause. */
  readonly finders: readonly CounterexampleFinder[];
  /** By symbol. */
  readonly types: readonly InferredType[];
  /** Constants of one sort, of which the clauses say that they all differ. */
  readonly distinct: readonly SymbolId[];
  /** The symbols of the clauses but equality: the distinct constants, and then the others, the more frequent first. */
  readonly symbols: readonly SymbolId[];
}

export function analyse(input: ClauseSet, work: WorkCounter): Analysis {
  const { signature, clauses } = input;
  const occurrences = new Int32Array(signature.symbols.length);
  for (const { atom } of clauses.flat()) for (const code of atom) if (code >= 0) occurrences[code]++;
  const byFrequency = [...occurrences.keys()]
    .filter((symbol) => occurrences[symbol] > 0 && !signature.isEquality(symbol))
    .sort((f, g) => occurrences[g] - occurrences[f]);
  const distinct = distinctConstants(input);
  return {
    ...input,
    finders: clauses.map((literals) => new CounterexampleFinder(signature, literals, work)),
    types: inferSorts(signature, clauses, work),
    distinct,
    symbols: [...new Set([...distinct, ...byFrequency])],
  };
}
