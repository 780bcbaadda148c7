/**
 * Sort inference, after Claessen and Sörensson: the finest sorts under which the clauses are well sorted. No clause can
 * tell how the elements of one inferred sort match up with those of another, so each may be renamed on its own.
 *
 * An inferred sort keeps the whole domain of the declared one. So the models stay the same, monotonic or not.
 */
import { type FlatLiteral, foldFlat } from '../term/flat';
import type { Signature } from '../term/signature';
import type { WorkCounter } from '../term/work';

const TICKS_PER_SYMBOL = 5;

/** Each argument and each result of a symbol begins with a sort of its own, and no number is greater than theirs. */
export type InferredSort = number;

export interface InferredType {
  readonly argumentSorts: readonly InferredSort[];
  readonly sort: InferredSort;
}

/** By symbol. That of equality means nothing, since each equation may be of another sort. */
export function inferSorts(
  signature: Signature,
  clauses: readonly (readonly FlatLiteral[])[],
  work: WorkCounter,
): InferredType[] {
  const parents: InferredSort[] = [];
  const fresh = (): InferredSort => parents.push(parents.length) - 1;
  const find = (sort: InferredSort): InferredSort => {
    while (parents[sort] !== sort) sort = parents[sort] = parents[parents[sort]];
    return sort;
  };
  const unite = (first: InferredSort, second: InferredSort): void => {
    const [a, b] = [find(first), find(second)];
    parents[Math.max(a, b)] = Math.min(a, b);
  };
  const types = signature.symbols.map(({ argumentSorts }) => ({
    argumentSorts: argumentSorts.map(fresh),
    sort: fresh(),
  }));
  for (const literals of clauses) {
    const variables: (InferredSort | undefined)[] = [];
    for (const { atom } of literals) {
      work.tickAndPoll(TICKS_PER_SYMBOL * atom.length);
      foldFlat<InferredSort>(signature, atom, (code, args) => {
        if (code < 0) return (variables[~code] ??= fresh());
        if (signature.isEquality(code)) unite(args[0], args[1]);
        else args.forEach((sort, i) => unite(sort, types[code].argumentSorts[i]));
        return types[code].sort;
      });
    }
  }
  return types.map(({ argumentSorts, sort }) => ({ argumentSorts: argumentSorts.map(find), sort: find(sort) }));
}
