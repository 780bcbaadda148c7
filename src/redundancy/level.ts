/** How much use a search makes of redundancy formulas. Each level includes those before it. */
export const LEVELS = ['none', 'crc', 'croc', 'crs'] as const;

export type Level = (typeof LEVELS)[number];

export function includesLevel(level: Level, other: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(other);
}
