import type { SatLiteral } from '../sat/clause';

/** The components of split clauses that a clause rests on, by their propositional literals, in ascending order. */
export type Assertions = readonly SatLiteral[];

export const NO_ASSERTIONS: Assertions = [];

export function isSubset(part: Assertions, whole: Assertions): boolean {
  let i = 0;
  for (let j = 0; i < part.length && j < whole.length; j++) if (part[i] === whole[j]) i++;
  return i === part.length;
}

/** It allocates only if neither includes the other. */
export function union(first: Assertions, second: Assertions): Assertions {
  if (second.length === 0 || isSubset(second, first)) return first;
  if (isSubset(first, second)) return second;
  const merged: SatLiteral[] = [];
  let j = 0;
  for (const literal of first) {
    for (; j < second.length && second[j] <= literal; j++) if (second[j] < literal) merged.push(second[j]);
    merged.push(literal);
  }
  while (j < second.length) merged.push(second[j++]);
  return merged;
}
