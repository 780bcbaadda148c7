/** Drawing strategies from the table of settings. */
import { withoutIdleSettings } from '../../settings/dependencies';
import type { Value } from '../../settings/setting';
import { parseStrategy } from '../../settings/spec';
import { KEYS, SETTINGS, type Strategy } from '../../settings/table';
import type { Random } from '../../term/random';

/** Tuning starts from this and returns to it, since on most problems it does better than the default strategy. */
export const BASE_SPEC = 'learned-picks=25';

/** A change of the base strategy or of a strategy that has proved useful, in a few settings or in many. */
export function sampleStrategy(random: Random, useful: readonly Strategy[]): Strategy {
  let strategy = useful.length > 0 && random.chance(60) ? random.pick(useful) : parseStrategy(BASE_SPEC);
  const percent = random.pick([15, 30, 50]);
  for (const key of KEYS)
    if (random.chance(percent)) strategy = { ...strategy, [key]: random.pick<Value>(SETTINGS[key].samples) };
  return withoutIdleSettings(strategy);
}
