/** Less simplification leaves more to the calculus, which is of use in testing and in studying it. */
export const SIMPLIFICATIONS = ['full', 'no-rewriting', 'none'] as const;
export type Simplification = (typeof SIMPLIFICATIONS)[number];
