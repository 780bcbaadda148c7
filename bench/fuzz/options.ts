import type { Random } from '../../src/redundancy/audit/random';
import { SEARCH_OPTIONS } from '../../src/strategy/options';

/** Small numbers are where a share or a bound shows in a small problem. */
const MAX_RANGE = 6;

/** A SPEC that sets every option but the level, each from the values that its syntax lists. */
export function randomOptions(random: Random): string {
  return Object.entries(SEARCH_OPTIONS)
    .filter(([key]) => key !== 'level')
    .map(([key, option]) => {
      const values = valuesOf(option.syntax).filter((text) => option.parse(text) !== undefined);
      return `${key}=${values.length > 0 && random.chance(85) ? random.pick(values) : option.default}`;
    })
    .join();
}

function valuesOf(syntax: string): string[] {
  return syntax.split('|').flatMap((text) => {
    const range = /^(\d+)\.\.\d+$/.exec(text);
    return range === null ? text : Array.from({ length: MAX_RANGE }, (_, i) => String(Number(range[1]) + i));
  });
}
