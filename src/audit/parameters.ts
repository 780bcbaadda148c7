import { BOOLEAN } from '../term/signature';
import { fail } from './failure';
import type { ExtendedSignature } from './plain/signature';

/** Verifies that the weights and the precedence give a well-founded ordering that is total on ground terms. */
export function checkParameters({ symbols, given }: ExtendedSignature): void {
  const ofSearch = given.flat().map((symbol) => symbols[symbol]);
  const topRank = ofSearch.reduce((top, { sort, rank }) => (sort === BOOLEAN ? top : Math.max(top, rank)), -Infinity);
  const ranks = new Set<number>();
  for (const { name, argumentSorts, sort, weight, rank } of ofSearch) {
    const mayBeWeightless = sort === BOOLEAN || (argumentSorts.length === 1 && rank === topRank);
    if (ranks.has(rank) || !(weight >= (mayBeWeightless ? 0 : 1))) {
      fail('the parameters give no Knuth-Bendix ordering', { symbol: `${name}, of weight ${weight} and rank ${rank}` });
    }
    ranks.add(rank);
  }
}
