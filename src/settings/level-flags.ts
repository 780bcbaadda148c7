import { includesLevel, type Level, LEVELS } from '../redundancy/level';
import type { Strategy } from './table';

/** `--crc` is `{ level: 'crc', on: true }`, and `--no-crc` the same with `on: false`. */
export interface LevelFlag {
  readonly level: Level;
  readonly on: boolean;
}

export const LEVEL_FLAGS = ['crc', 'croc', 'crs'] as const;

/** A message if the flags both ask for a level and rule it out. */
export function conflictAmong(flags: readonly LevelFlag[], spell: (flag: LevelFlag) => string): string | undefined {
  for (const wanted of flags.filter((flag) => flag.on)) {
    const denied = flags.find((flag) => !flag.on && includesLevel(wanted.level, flag.level));
    if (denied) return `${spell(wanted)} contradicts ${spell(denied)}`;
  }
  return undefined;
}

/** With the level nearest to the strategy's own that the flags allow. */
export function withLevelFlags(strategy: Strategy, flags: readonly LevelFlag[]): Strategy {
  let result = rank(strategy.level);
  for (const { level, on } of flags) result = on ? Math.max(result, rank(level)) : Math.min(result, rank(level) - 1);
  return { ...strategy, level: LEVELS[result] };
}

function rank(level: Level): number {
  return LEVELS.indexOf(level);
}
