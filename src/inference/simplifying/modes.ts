/** When an equation that is not oriented rewrites: if all instances get smaller, or if those with large variables do. */
export const REWRITINGS = ['ordered', 'large', 'sorted'] as const;
export type Rewriting = (typeof REWRITINGS)[number];
