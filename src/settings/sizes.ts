/** A range of sizes for models, and its text. */

import { type Setting, textSetting } from './setting';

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

export function sizeRange(preset: string, help: string): Setting<string> {
  return textSetting(preset, help, 'A..B', parseSizes, formatSizes);
}
