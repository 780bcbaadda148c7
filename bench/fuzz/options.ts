import { isCompleteSelection, SELECTION_FUNCTIONS } from '../../src/clause/literal-selection';
import type { Setting, Value } from '../../src/settings/setting';
import { type Key, KEYS, SETTINGS } from '../../src/settings/table';
import { formatPrecedence, formatWeights } from '../../src/settings/user-order';
import type { Random } from '../../src/term/random';
import { SYMBOLS } from './symbols';

const EITHER = ['off', 'on'];

/** Where the samples for tuning will not do. These values keep the search complete. */
const USUAL: Partial<Record<Key, readonly Value[]>> = {
  simplification: ['none', 'no-rewriting', 'full', 'full', 'full', 'full'],
  selection: SELECTION_FUNCTIONS.filter(isCompleteSelection),
  // An overlap contains most values, so prime superposition would hide blocking.
  'prime-superposition': ['off', 'off', 'on'],
  blocking: ['off', 'on', 'on'],
  'tautological-instances': EITHER,
  'unit-instances': EITHER,
  'literal-constraints': EITHER,
  'split-constraints': EITHER,
  // Most problems here have a longer clause, and few have an equation that joins.
  'sample-orders': ['off', 'units', 'on', 'on'],
  splitting: ['off', 'positive', 'all', 'all'],
  // Unfolding takes units away from the calculus.
  unfolding: ['off', 'off', 'linear', 'all'],
};

/** With an incomplete setting a run seldom saturates. */
const PERCENT_INCOMPLETE = 20;
/** For a value that tuning never tries, such as a single simplification off. */
const PERCENT_UNTUNED = 8;

/** For a precedence in the user's symbols, and again for weights. */
const PERCENT_ORDERED = 10;

const DRAWN = KEYS.filter((key) => key !== 'method' && key !== 'level' && key !== 'model-sizes');

/** A SPEC that sets every setting of saturation but the level. At most one of them makes the search incomplete. */
export function randomOptions(random: Random): string {
  const incomplete = random.chance(PERCENT_INCOMPLETE) ? random.pick(DRAWN.filter(canBeIncomplete)) : undefined;
  return DRAWN.map((key) => {
    if (key === 'user-precedence' || key === 'user-weights') return `${key}=${randomOrder(key, random)}`;
    const setting: Setting<Value> = SETTINGS[key];
    const isDrawnFromAll = key === incomplete || random.chance(PERCENT_UNTUNED);
    const values = isDrawnFromAll ? valuesOf(key) : (USUAL[key] ?? setting.samples);
    return `${key}=${random.pick(values.filter((value) => isIncomplete(key, value) === (key === incomplete)))}`;
  }).join();
}

/** The weight 0 is drawn for any symbol, since the search must stay sound with one that the options would refuse. */
function randomOrder(key: Key, random: Random): string {
  if (!random.chance(PERCENT_ORDERED)) return '';
  const names = random.shuffled([...new Set(SYMBOLS.map(({ name }) => name))]).filter(() => random.chance(50));
  if (key === 'user-precedence') return formatPrecedence(names);
  return formatWeights(names.map((name) => [name, random.pick([0, 1, 1, 2, 3, 255])]));
}

/** Only a tiny plan makes the limited resource strategy show within the work limit. */
function valuesOf(key: Key): readonly Value[] {
  const { syntax, samples } = SETTINGS[key];
  return key === 'lrs' ? [0, 1] : syntax.includes('|') ? syntax.split('|') : samples;
}

function canBeIncomplete(key: Key): boolean {
  return valuesOf(key).some((value) => isIncomplete(key, value));
}

function isIncomplete(key: Key, value: Value): boolean {
  return (SETTINGS[key] as Setting<Value>).isIncomplete?.(value) ?? false;
}
