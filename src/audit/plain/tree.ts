/**
 * Terms as plain trees. This folder has the textbook algorithms on them, for the audit, the trace and the fuzzer. They
 * share no bug with the search, and count as none of its work.
 */
import type { Sort } from '../../term/signature';

export interface Tree {
  /** A symbol, or if negative a variable. */
  readonly head: number;
  readonly args: readonly Tree[];
  readonly sort: Sort;
  readonly size: number;
  readonly isGround: boolean;
}

/** The constraint that the first term is greater than the second. */
export type PlainConstraint = readonly [Tree, Tree];

export function tree(head: number, args: readonly Tree[], sort: Sort): Tree {
  let size = 1;
  let isGround = head >= 0;
  for (const arg of args) {
    size += arg.size;
    isGround &&= arg.isGround;
  }
  return { head, args, sort, size, isGround };
}

export function isVariable(term: Tree): boolean {
  return term.head < 0;
}

export function equal(s: Tree, t: Tree): boolean {
  return s === t || (s.head === t.head && s.size === t.size && s.args.every((arg, i) => equal(arg, t.args[i])));
}

export function withArgs(term: Tree, change: (arg: Tree, index: number) => Tree): Tree {
  return tree(term.head, term.args.map(change), term.sort);
}

/** All occurrences of subterms, in prefix order. */
export function subterms(terms: readonly Tree[], found: Tree[] = []): Tree[] {
  for (const term of terms) {
    found.push(term);
    subterms(term.args, found);
  }
  return found;
}

export function variablesOf(terms: readonly Tree[]): Tree[] {
  const found = new Map<number, Tree>();
  const visit = (term: Tree): void => {
    if (isVariable(term)) found.set(term.head, term);
    else if (!term.isGround) term.args.forEach(visit);
  };
  terms.forEach(visit);
  return [...found.values()];
}

export function replaceAll(term: Tree, target: Tree, replacement: Tree): Tree {
  if (equal(term, target)) return replacement;
  return term.size <= target.size ? term : withArgs(term, (arg) => replaceAll(arg, target, replacement));
}

/** A string that two terms share exactly if they are equal. */
export function keyOf(term: Tree): string {
  return term.args.length === 0 ? `${term.head}` : `${term.head}(${term.args.map(keyOf).join()})`;
}
