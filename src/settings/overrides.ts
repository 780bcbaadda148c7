/** Settings that hold for every strategy of a run, whatever the schedule says. */

import { causesOfIdleness } from './dependencies';
import { type LevelFlag, withLevelFlags } from './level-flags';
import { parseSettings, parseStrategy } from './spec';
import type { Key, Strategy } from './table';

export interface Overrides {
  readonly levelFlags: readonly LevelFlag[];
  /** From the options. */
  readonly settings?: Partial<Strategy>;
  /** From the problem's file. They give way to the options, and are set only where they have an effect. */
  readonly requested?: Partial<Strategy>;
}

export function hasOverrides({ levelFlags, settings = {}, requested = {} }: Overrides): boolean {
  return levelFlags.length > 0 || Object.keys({ ...settings, ...requested }).length > 0;
}

export function overridden(strategy: Strategy, { levelFlags, settings, requested = {} }: Overrides): Strategy {
  const all = { ...strategy, ...requested, ...settings };
  const effective = Object.entries(requested).filter(([key]) => causesOfIdleness(all, key as Key) === undefined);
  return withLevelFlags({ ...strategy, ...Object.fromEntries(effective), ...settings }, levelFlags);
}

/** One strategy. What its SPEC names counts among the options, even where that is the default. */
export function withStrategy(spec: string, given: Overrides): Overrides & { readonly strategy: Strategy } {
  const overrides = { ...given, settings: { ...parseSettings(spec), ...given.settings } };
  return { ...overrides, strategy: overridden(parseStrategy(spec), overrides) };
}

/** Whether the user has ordered symbols. Definitions then stay folded, for the ordering to orient them. */
export function hasUserOrder(settings: Partial<Strategy>): boolean {
  return Boolean(settings['user-precedence'] || settings['user-weights']);
}
