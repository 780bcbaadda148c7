/** Which clauses are split: none, those with two components that have a positive literal, or those with any two. */
export const SPLITTINGS = ['off', 'positive', 'all'] as const;
export type Splitting = (typeof SPLITTINGS)[number];
