/** A set of elements, with a bit for each. */
export type ValueSet = number;

export const MOST_VALUES = 32;

export function valuesBelow(bound: number): ValueSet {
  return bound >= MOST_VALUES ? -1 : ~(-1 << bound);
}

export function only(value: number): ValueSet {
  return 1 << value;
}

/** These three are for a set that is not empty. */
export function isSingle(set: ValueSet): boolean {
  return withoutLeast(set) === 0;
}

export function least(set: ValueSet): number {
  return 31 - Math.clz32(set & -set);
}

export function withoutLeast(set: ValueSet): ValueSet {
  return set & (set - 1);
}

export function countOf(set: ValueSet): number {
  let count = 0;
  for (; set !== 0; set = withoutLeast(set)) count++;
  return count;
}
