/** Less simplification leaves more to the calculus, which is of use in testing and in studying it. */
export const SIMPLIFICATIONS = ['full', 'no-rewriting', 'none'] as const;
export type Simplification = (typeof SIMPLIFICATIONS)[number];

/** When an equation that is not oriented rewrites: if all instances get smaller, or if those with large variables do. */
export const REWRITINGS = ['ordered', 'large', 'sorted'] as const;
export type Rewriting = (typeof REWRITINGS)[number];

export interface SimplificationSettings {
  readonly simplification: Simplification;
  readonly rewriting: Rewriting;
  readonly deletesAcTautologies: boolean;
}
