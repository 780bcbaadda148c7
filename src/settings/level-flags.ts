import { includesLevel, type Level, LEVELS } from '../redundancy/level';
import { parseStrategy } from './spec';
import type { Strategy } from './table';

/** `--crc` is `{ level: 'crc', on: true }`, and `--no-crc` the same with `on: false`. */
export interface LevelFlag {
  readonly level: Level;
  readonly on: boolean;
}

export const LEVEL_FLAGS = ['crc', 'croc', 'crs'] as const;
type NamedLevel = (typeof LEVEL_FLAGS)[number];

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

/** The levels that a search with the SPEC has on. A search for a model has none. */
export function levelsInForce(spec: string): NamedLevel[] {
  const { method, level } = parseStrategy(spec);
  return LEVEL_FLAGS.filter((each) => method === 'saturation' && includesLevel(level, each));
}

/** The levels that the flags turn on in every strategy of a schedule, and those that they leave to each strategy. */
export function levelsOfSchedule(flags: readonly LevelFlag[]): { forced: NamedLevel[]; open: NamedLevel[] } {
  const isOn = (level: Level): boolean => flags.some((flag) => flag.on && includesLevel(flag.level, level));
  const isOff = (level: Level): boolean => flags.some((flag) => !flag.on && includesLevel(level, flag.level));
  return { forced: LEVEL_FLAGS.filter(isOn), open: LEVEL_FLAGS.filter((level) => !isOn(level) && !isOff(level)) };
}

function rank(level: Level): number {
  return LEVELS.indexOf(level);
}
