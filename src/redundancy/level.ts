/**
 * How much use a search makes of redundancy formulas. Each level includes those before it.
 *
 * - `crc`, redundancy constraints: records bare patterns, and checks σ ⊨ R in all rules.
 * - `croc`, ordering constraints: also records disjuncts with comparisons that stay open, and checks them under σ.
 * - `crs`, simplification: case analysis skips further inferences, kills orientations and retires clauses.
 */
export const LEVELS = ['none', 'crc', 'croc', 'crs'] as const;
export type Level = (typeof LEVELS)[number];

export function includesLevel(level: Level, other: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(other);
}

/** Whether formulas get a small share of the work, or every disjunct is recorded and checked as in the paper. */
export const EFFORTS = ['rationed', 'full'] as const;
export type Effort = (typeof EFFORTS)[number];

export interface RedundancySettings {
  readonly level: Level;
  readonly effort: Effort;
}
