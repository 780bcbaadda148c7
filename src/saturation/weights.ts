/** How a queue weighs a clause. Costs are per occurrence, and factors multiply them. */
export interface WeightFunction {
  readonly symbolCost: number;
  /** For a symbol of the goal, or for a whole ground term of it. */
  readonly goalCost: number;
  readonly variableCost: number;
  /** For each generating inference on the longest path from the input. */
  readonly generationCost: number;
  /** For an atom, and for the heavier side of an equation. */
  readonly heavierSideFactor: number;
  readonly positiveFactor: number;
  /** For a clause that does not descend from the goal. */
  readonly axiomFactor: number;
}

/** The kinds of parameter follow E's weight functions. The values are tuned on training problems. */
export const WEIGHT_FUNCTIONS = {
  size: {
    symbolCost: 4,
    goalCost: 4,
    variableCost: 2,
    generationCost: 12,
    heavierSideFactor: 1.5,
    positiveFactor: 1,
    axiomFactor: 1,
  },
  goal: {
    symbolCost: 10,
    goalCost: 2,
    variableCost: 6,
    generationCost: 6,
    heavierSideFactor: 1.5,
    positiveFactor: 1.5,
    axiomFactor: 1,
  },
  support: {
    symbolCost: 3,
    goalCost: 3,
    variableCost: 2,
    generationCost: 3,
    heavierSideFactor: 2,
    positiveFactor: 1.5,
    axiomFactor: 5,
  },
} satisfies Record<string, WeightFunction>;
