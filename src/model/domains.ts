/** What the size of a model says about the domain of each sort. */

import { type FlatLiteral, variableSorts } from '../term/flat';
import { BOOLEAN, INDIVIDUAL, type Signature, type Sort } from '../term/signature';

/** The size of a model is that of its largest domain among the sorts that count. */
export interface Domains {
  readonly size: number;
  /** The sorts that count. One of them has exactly `size` elements. */
  readonly counted: readonly Sort[];
  /** By sort, the most elements that it may have. */
  readonly bounds: readonly number[];
  /** The greatest bound. */
  readonly base: number;
}

/** The Booleans as terms do not count. Every signature has `$i`, so that counts only if it is used or there is no other. */
export function countedSorts(
  signature: Signature,
  clauses: readonly (readonly FlatLiteral[])[],
  booleanSort: Sort | undefined,
): Sort[] {
  const declared = [...signature.sorts.keys()].filter((sort) => sort > INDIVIDUAL && sort !== booleanSort);
  const countsIndividuals =
    declared.length === 0 ||
    signature.usesSort(INDIVIDUAL) ||
    clauses.some((literals) => [...variableSorts(signature, literals).values()].includes(INDIVIDUAL));
  return countsIndividuals ? [INDIVIDUAL, ...declared] : declared;
}

export function domainsOfSize(
  size: number,
  signature: Signature,
  counted: readonly Sort[],
  booleanSort: Sort | undefined,
): Domains {
  const bounds = signature.sorts.map((_, sort): number => (sort === booleanSort ? 2 : 1));
  for (const sort of counted) bounds[sort] = size;
  bounds[BOOLEAN] = 1;
  return { size, counted, bounds, base: Math.max(size, booleanSort === undefined ? 1 : 2) };
}
