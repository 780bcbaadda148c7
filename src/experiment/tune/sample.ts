/** Drawing strategies from the table of settings. */
import { withoutIdleSettings } from '../../settings/dependencies';
import type { Value } from '../../settings/setting';
import { parseStrategy } from '../../settings/spec';
import { KEYS, SETTINGS, type Strategy } from '../../settings/table';
import type { Random } from '../../term/random';

/** A change of the default or of a strategy that has proved useful, in a few settings or in many. */
export function sampleStrategy(random: Random, useful: readonly Strategy[]): Strategy {
  let strategy = useful.length > 0 && random.chance(60) ? random.pick(useful) : parseStrategy('default');
  const percent = random.pick([15, 30, 50]);
  for (const key of KEYS)
    if (random.chance(percent)) strategy = { ...strategy, [key]: random.pick<Value>(SETTINGS[key].samples) };
  return withoutIdleSettings(strategy);
}
