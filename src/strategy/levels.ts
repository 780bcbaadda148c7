import { includesLevel, type Level, LEVELS } from '../redundancy/level';

/** `--crc` is `{ level: 'crc', on: true }`, and `--no-crc` the same with `on: false`. */
export interface LevelFlag {
  readonly level: Level;
  readonly on: boolean;
}

/** A message if the flags both ask for a level and rule it out. */
export function contradiction(flags: readonly LevelFlag[]): string | undefined {
  for (const wanted of flags.filter((flag) => flag.on)) {
    const denied = flags.find((flag) => !flag.on && includesLevel(wanted.level, flag.level));
    if (denied) return `--${wanted.level} contradicts --no-${denied.level}`;
  }
  return undefined;
}

/** The level nearest to the strategy's own that the flags allow. */
export function applyLevelFlags(own: Level, flags: readonly LevelFlag[]): Level {
  let result = rank(own);
  for (const { level, on } of flags) result = on ? Math.max(result, rank(level)) : Math.min(result, rank(level) - 1);
  return LEVELS[result];
}

function rank(level: Level): number {
  return LEVELS.indexOf(level);
}
