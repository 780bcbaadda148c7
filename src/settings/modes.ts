/**
 * What puts a clause into an early layer.
 *
 * - `splits`: it has few assertions.
 * - `nearest`: some ancestor is near the goal by SInE.
 * - `farthest`: the ancestors on its longest paths are.
 */
export const LAYERINGS = ['off', 'splits', 'nearest', 'farthest'] as const;
export type Layering = (typeof LAYERINGS)[number];

/**
 * When a conclusion is kept, and so begins to simplify other clauses.
 *
 * - `discount`: when it is selected.
 * - `otter`: at once.
 * - `mixed`: at once if it is no larger than one of its premises.
 */
export const LOOPS = ['discount', 'otter', 'mixed'] as const;
export type Loop = (typeof LOOPS)[number];
