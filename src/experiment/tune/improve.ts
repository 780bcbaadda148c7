import { withoutIdleSettings } from '../../settings/dependencies';
import type { Value } from '../../settings/setting';
import { formatStrategy, parseStrategy } from '../../settings/spec';
import { type Key, KEYS, SETTINGS, type Strategy } from '../../settings/table';
import { Random } from '../../term/random';
import { BASE_SPEC } from './sample';

/** A change is kept if it brings the work down to this share. Smaller gains are luck. */
const REAL_GAIN = 0.8;
/** A setting does not matter if its value in the base strategy takes at most so many times the work. */
const SMALL_LOSS = 1.15;
/** Changes are tried until they have cost so many times the work that the strategy took at first. */
const EFFORT = 15;

/**
 * Changes one setting at a time while that solves the problem sooner, and then resets those that do not matter, as Spider
 * does. `workToSolve` is infinite for a strategy that fails within the limit.
 */
export function improve(
  strategy: Strategy,
  work: number,
  seed: number,
  workToSolve: (strategy: Strategy, limit: number) => number,
): Strategy {
  const random = new Random(seed);
  const changes = KEYS.flatMap((key) => SETTINGS[key].samples.map((value) => ({ key, value })));
  let effortLeft = EFFORT * work;
  const tryInstead = (key: Key, value: Value, limit: number): void => {
    const other = withoutIdleSettings({ ...strategy, [key]: value });
    if (formatStrategy(other) === formatStrategy(strategy)) return;
    const needed = workToSolve(other, limit);
    effortLeft -= Math.min(needed, limit);
    if (needed <= limit) [strategy, work] = [other, needed];
  };
  while (effortLeft > 0 && changes.length > 0) {
    const [{ key, value }] = changes.splice(random.below(changes.length), 1);
    tryInstead(key, value, REAL_GAIN * work);
  }
  const base = parseStrategy(BASE_SPEC);
  const allowed = SMALL_LOSS * work;
  for (const key of KEYS) tryInstead(key, base[key], allowed);
  return strategy;
}
