/** A range of sizes for models, and its text. */

import type { Setting } from './setting';

export interface SizeRange {
  readonly least: number;
  /** May be infinite. */
  readonly most: number;
}

/** Reads `A..B`, `A..` and `N`. An empty range is none, and neither is one with the size 0. */
export function parseSizes(text: string): SizeRange | undefined {
  const match = /^(\d{1,9})(?:\.\.(\d{0,9}))?$/.exec(text);
  if (match === null) return undefined;
  const [, first, last = first] = match;
  const [least, most] = [Number(first), last === '' ? Infinity : Number(last)];
  return least >= 1 && least <= most ? { least, most } : undefined;
}

export function formatSizes({ least, most }: SizeRange): string {
  return `${least}..${most === Infinity ? '' : most}`;
}

/** Its values are the canonical texts. Tuning draws only the default. */
export function sizeRange(preset: string, help: string): Setting<string> {
  const parse = (text: string): string | undefined => {
    const sizes = parseSizes(text);
    return sizes && formatSizes(sizes);
  };
  return { help, syntax: 'A..B', default: preset, samples: [preset], idleWith: [], parse };
}
