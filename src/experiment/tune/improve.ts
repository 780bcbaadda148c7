import { parseStrategy } from '../../settings/spec';
import { KEYS, type Strategy } from '../../settings/table';
import { Random } from '../../term/random';
import { samplesOf, withOption } from './sample';

/** A change is kept if it brings the work down to this share. Smaller gains are luck. */
const REAL_GAIN = 0.8;
/** An option does not matter if its default takes at most so many times the work. */
const SMALL_LOSS = 1.15;
/** Changes are tried until they have cost so many times the work that the strategy took at first. */
const EFFORT = 15;

/**
 * Changes one option at a time while that solves the problem sooner, and then resets those that do not matter, as Spider
 * does. `workToSolve` is infinite for a strategy that fails within the limit.
 */
export function improve(
  strategy: Strategy,
  work: number,
  seed: number,
  workToSolve: (strategy: Strategy, limit: number) => number,
): Strategy {
  const random = new Random(seed);
  const changes = KEYS.flatMap((key) => samplesOf(key).map((value) => ({ key, value })));
  let effortLeft = EFFORT * work;
  const tryInstead = (other: Strategy, limit: number): void => {
    const needed = workToSolve(other, limit);
    effortLeft -= Math.min(needed, limit);
    if (needed <= limit) [strategy, work] = [other, needed];
  };
  while (effortLeft > 0 && changes.length > 0) {
    const [{ key, value }] = changes.splice(random.below(changes.length), 1);
    if (strategy[key] !== value) tryInstead(withOption(strategy, key, value), REAL_GAIN * work);
  }
  const preset = parseStrategy('default');
  const allowed = SMALL_LOSS * work;
  for (const key of KEYS)
    if (strategy[key] !== preset[key]) tryInstead(withOption(strategy, key, preset[key]), allowed);
  return strategy;
}
