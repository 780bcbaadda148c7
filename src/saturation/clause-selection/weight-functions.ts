/** The weight functions by which the passive queues select clauses. The weights of KBO are another matter. */
/** How a queue weighs a clause. Costs are per occurrence, and factors multiply them. */
export interface WeightFunction {
  readonly symbolCost: number;
  /** For a symbol of the goal, or for a whole ground term of it. */
  readonly goalCost: number;
  readonly variableCost: number;
  /** For each generating inference on the longest path from the input. */
  readonly generationCost: number;
  /** For each literal after the first. */
  readonly literalCost: number;
  readonly assertionCost: number;
  /** For each positive literal after the first. */
  readonly nonHornCost: number;
  /** For each level of the deepest term. */
  readonly nestingCost: number;
  /** For a symbol in an argument place in which the goal does not have it, and on top of that if no input clause does. */
  readonly foreignCost: number;
  readonly novelCost: number;
  /** For an atom, and for the heavier side of an equation. */
  readonly heavierSideFactor: number;
  readonly positiveFactor: number;
  /** For what lies below the top symbol of a subterm that the clause has had before. */
  readonly repeatFactor: number;
  /** For a subterm with variables that has a ground term of the goal as an instance. */
  readonly patternFactor: number;
  /** For a clause that does not descend from the goal. */
  readonly axiomFactor: number;
  /** What that factor grows by with each further step from the goal. */
  readonly distanceFactor: number;
}

/** The kinds of parameter follow E's weight functions. The values are tuned on training problems. */
const PRESETS = {
  size: {
    symbolCost: 4,
    goalCost: 4,
    variableCost: 2.7,
    generationCost: 9,
    heavierSideFactor: 1.5,
    positiveFactor: 1,
    axiomFactor: 1,
    distanceFactor: 0,
  },
  goal: {
    symbolCost: 10,
    goalCost: 2,
    variableCost: 8,
    generationCost: 4.5,
    heavierSideFactor: 1.5,
    positiveFactor: 1.5,
    axiomFactor: 1,
    distanceFactor: 0,
  },
  support: {
    symbolCost: 3,
    goalCost: 3,
    variableCost: 2.7,
    generationCost: 2.25,
    heavierSideFactor: 2,
    positiveFactor: 1.5,
    axiomFactor: 5,
    distanceFactor: 0,
  },
  distance: {
    symbolCost: 4,
    goalCost: 3,
    variableCost: 4,
    generationCost: 4.5,
    heavierSideFactor: 1.5,
    positiveFactor: 1,
    axiomFactor: 1.5,
    distanceFactor: 1,
  },
} satisfies Record<string, Partial<WeightFunction>>;

export type QueueName = keyof typeof PRESETS;
export const QUEUE_NAMES = Object.keys(PRESETS) as QueueName[];

/** Changes to all queues, in percent. */
export interface WeightAdjustments {
  /** These are of a queue's own parameter. */
  readonly variable: number;
  readonly generation: number;
  readonly heavier: number;
  readonly positive: number;
  readonly pattern: number;
  /** These are of the cost of a symbol. */
  readonly literal: number;
  readonly assertion: number;
  readonly nonhorn: number;
  readonly nesting: number;
  readonly foreign: number;
  readonly novel: number;
}

export function weightFunction(name: QueueName, percent: WeightAdjustments, favoursSharing: boolean): WeightFunction {
  const preset = PRESETS[name];
  return {
    ...preset,
    repeatFactor: favoursSharing ? 0 : 1,
    variableCost: (preset.variableCost * percent.variable) / 100,
    generationCost: (preset.generationCost * percent.generation) / 100,
    heavierSideFactor: (preset.heavierSideFactor * percent.heavier) / 100,
    positiveFactor: (preset.positiveFactor * percent.positive) / 100,
    patternFactor: percent.pattern / 100,
    literalCost: (preset.symbolCost * percent.literal) / 100,
    assertionCost: (preset.symbolCost * percent.assertion) / 100,
    nonHornCost: (preset.symbolCost * percent.nonhorn) / 100,
    nestingCost: (preset.symbolCost * percent.nesting) / 100,
    foreignCost: (preset.symbolCost * percent.foreign) / 100,
    novelCost: (preset.symbolCost * percent.novel) / 100,
  };
}
