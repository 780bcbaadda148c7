/** How much use a search makes of redundancy formulas. Each level includes those before it. */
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
