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
  /** For an atom, and for the heavier side of an equation. */
  readonly heavierSideFactor: number;
  readonly positiveFactor: number;
  /** For what lies below the top symbol of a subterm that the clause has had before. */
  readonly repeatFactor: number;
  /** For a clause that does not descend from the goal. */
  readonly axiomFactor: number;
  /** What that factor grows by with each further step from the goal. */
  readonly distanceFactor: number;
}

type Preset = Omit<WeightFunction, 'literalCost' | 'assertionCost' | 'repeatFactor'>;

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
} satisfies Record<string, Preset>;

export type QueueName = keyof typeof PRESETS;
export const QUEUE_NAMES = Object.keys(PRESETS) as QueueName[];

/** Changes to all queues, in percent: of a queue's own parameter, or for the last two of the cost of a symbol. */
export interface WeightAdjustments {
  readonly variable: number;
  readonly generation: number;
  readonly heavier: number;
  readonly positive: number;
  readonly literal: number;
  readonly assertion: number;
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
    literalCost: (preset.symbolCost * percent.literal) / 100,
    assertionCost: (preset.symbolCost * percent.assertion) / 100,
  };
}
