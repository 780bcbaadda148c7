/**
 * When an equation that is not oriented rewrites a term. Only the first is complete.
 *
 * - `ordered`: if all instances of the term get smaller.
 * - `large`: also if it gets smaller where its variables stand for large terms.
 * - `sorted`: as `large`, and with the variables in a fixed order.
 */
export const REWRITINGS = ['ordered', 'large', 'sorted'] as const;
export type Rewriting = (typeof REWRITINGS)[number];
