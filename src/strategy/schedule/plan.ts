/** From the slices that a schedule lists to those that one core runs. */
import { formatStrategy, isComplete, parseStrategy, type Strategy } from '../options';

export interface Slice {
  readonly strategy: Strategy;
  /** The strategy runs until it has done so much work in all, going on from its earlier slices. */
  readonly work: number;
}

const LEAST_COMPLETE_SHARE = 0.1;
const GROWTH_PER_ROUND = 2;

/** The last slice of each strategy, in the order of their first ones. */
function longestSlices(slices: readonly Slice[]): Slice[] {
  const longest = new Map<string, Slice>();
  for (const slice of slices) {
    const spec = formatStrategy(slice.strategy);
    if (slice.work > (longest.get(spec)?.work ?? 0)) longest.set(spec, slice);
  }
  return [...longest.values()];
}

function totalWork(slices: readonly Slice[]): number {
  return longestSlices(slices).reduce((sum, { work }) => sum + work, 0);
}

/** Adds the default strategy if the complete ones get too little. */
export function withCompleteShare(slices: readonly Slice[]): readonly Slice[] {
  const due = Math.ceil(LEAST_COMPLETE_SHARE * totalWork(slices));
  const hasShare = totalWork(slices.filter(({ strategy }) => isComplete(strategy))) >= due;
  return hasShare ? slices : [...slices, { strategy: parseStrategy('default'), work: due }];
}

/** The slices, and then endless rounds in each of which every strategy's work grows by the same factor. */
export function* stretched(slices: readonly Slice[]): Generator<Slice> {
  yield* slices;
  const longest = longestSlices(slices).sort((a, b) => a.work - b.work);
  for (let factor = GROWTH_PER_ROUND; longest.length > 0; factor *= GROWTH_PER_ROUND) {
    for (const { strategy, work } of longest) yield { strategy, work: work * factor };
  }
}

/** Deals the strategies to at most so many cores, each with its first slice to the core that is free first. */
export function dealt(slices: readonly Slice[], cores: number): Slice[][] {
  const hands: Slice[][] = [];
  const bySpec = new Map<string, Slice[]>();
  for (const slice of slices) {
    const spec = formatStrategy(slice.strategy);
    if (!bySpec.has(spec) && hands.length < cores) hands.push([]);
    const hand = bySpec.get(spec) ?? hands.reduce((best, other) => (totalWork(other) < totalWork(best) ? other : best));
    bySpec.set(spec, hand);
    hand.push(slice);
  }
  return hands;
}
