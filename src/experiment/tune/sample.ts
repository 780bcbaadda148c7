/** Drawing strategies from the table of options. */
import { parseStrategy } from '../../settings/spec';
import { type Key, KEYS, SETTINGS, type Strategy } from '../../settings/table';
import type { Random } from '../../term/random';

export function withOption(strategy: Strategy, key: Key, value: string | number): Strategy {
  return { ...strategy, [key]: value };
}

export function samplesOf(key: Key): readonly (string | number)[] {
  return SETTINGS[key].samples;
}

/** A change of the default or of a strategy that has proved useful, in a few options or in many. */
export function sampleStrategy(random: Random, useful: readonly Strategy[]): Strategy {
  let strategy = useful.length > 0 && random.chance(60) ? random.pick(useful) : parseStrategy('default');
  const percent = random.pick([15, 30, 50]);
  for (const key of KEYS) if (random.chance(percent)) strategy = withOption(strategy, key, random.pick(samplesOf(key)));
  return strategy;
}
