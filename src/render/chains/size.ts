/** Unifiers can make terms exponentially large, and the checker's functions recurse, so chains bound their terms. */

import type { TermTree } from '../notation';

const MOST_SYMBOLS = 20_000;
const MOST_DEPTH = 1000;

/** The proof cannot be shown as chains. */
export class NoChain extends Error {}

/** The number of symbols, or `Infinity` as soon as it is over the limit or the term is too deep. */
export function sizeOf(root: TermTree, limit = MOST_SYMBOLS): number {
  let size = 1;
  for (let level = [root], depth = 0; level.length > 0; depth++) {
    const below: TermTree[] = [];
    for (const { args = [] } of level) {
      size += args.length;
      if (size > limit || depth > MOST_DEPTH) return Infinity;
      for (const arg of args) below.push(arg);
    }
    level = below;
  }
  return size;
}

export function bounded<T extends TermTree>(term: T): T {
  if (sizeOf(term) === Infinity) throw new NoChain('A term is too large.');
  return term;
}
