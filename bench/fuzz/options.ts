import { isCompleteSelection, SELECTION_FUNCTIONS } from '../../src/clause/literal-selection';
import { SIMPLIFICATIONS } from '../../src/inference/simplifying/modes';
import { SETTINGS } from '../../src/settings/spec';
import type { Random } from '../../src/term/random';

type Values = readonly (string | number)[];

/** Where the samples for tuning will not do. These values keep the search complete. */
const USUAL: Partial<Record<string, Values>> = {
  simplification: [...SIMPLIFICATIONS, 'full', 'full', 'full'],
  selection: SELECTION_FUNCTIONS.filter(isCompleteSelection),
  // An overlap contains most values, so this step would hide the other.
  overlaps: ['off', 'off', 'on'],
  values: ['off', 'on', 'on'],
  splitting: ['off', 'positive', 'all', 'all'],
  // Unfolding takes units away from the calculus.
  unfolding: ['off', 'off', 'linear', 'all'],
  rewriting: ['ordered'],
  sos: ['off'],
  horizon: [0],
  axioms: ['widening', 'all'],
};

/** With these a run seldom saturates. Only a tiny horizon shows within the work limit. */
const INCOMPLETE: Partial<Record<string, Values>> = {
  selection: SELECTION_FUNCTIONS.filter((name) => !isCompleteSelection(name)),
  rewriting: ['large', 'sorted'],
  sos: ['on'],
  horizon: [1],
  axioms: ['near'],
};
const PERCENT_INCOMPLETE = 4;

/** A SPEC that sets every option of saturation but the level. */
export function randomOptions(random: Random): string {
  return Object.entries(SETTINGS)
    .filter(([key]) => key !== 'method' && key !== 'level')
    .map(([key, { samples }]) => {
      const seldom = random.chance(PERCENT_INCOMPLETE) ? INCOMPLETE[key] : undefined;
      return `${key}=${random.pick<string | number>(seldom ?? USUAL[key] ?? samples)}`;
    })
    .join();
}
