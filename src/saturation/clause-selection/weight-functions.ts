/** The weight functions by which the passive queues select clauses. The weights of KBO are another matter. */
import type { Key, Strategy } from '../../settings/table';

/** How a queue weighs a clause. Costs are per occurrence, and factors multiply them. */
export interface WeightFunction {
  readonly symbolCost: number;
  /** For a symbol of the goal, or for a whole ground term of it. */
  readonly goalCost: number;
  readonly variableCost: number;
  /** For each generating inference on the longest path from the input. */
  readonly generationCost: number;
  /** For each unit of the clause's `age`. */
  readonly ageCost: number;
  /** For the square of the number of different variables, as in E's `Diversityweight`. */
  readonly diversityCost: number;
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
  'sine-age': {
    symbolCost: 1,
    goalCost: 1,
    variableCost: 0.7,
    generationCost: 0,
    ageCost: 256,
    heavierSideFactor: 1.5,
    positiveFactor: 1,
    axiomFactor: 1,
    distanceFactor: 0,
  },
} satisfies Record<string, Partial<WeightFunction>>;

export interface WeightQueue {
  /** How many picks of each round it has. */
  readonly picks: number;
  readonly weight: WeightFunction;
}

export function weightQueuesOf(strategy: Strategy): WeightQueue[] {
  return (Object.keys(PRESETS) as (keyof typeof PRESETS)[])
    .map((name) => ({ picks: strategy[`${name}-picks`], weight: weightFunction(name, strategy) }))
    .filter(({ picks }) => picks > 0);
}

function weightFunction(name: keyof typeof PRESETS, strategy: Strategy): WeightFunction {
  const preset = PRESETS[name];
  const percent = (key: Extract<Key, `${string}-cost`>, whole: number): number => (whole * strategy[key]) / 100;
  return {
    ageCost: 0,
    ...preset,
    repeatFactor: strategy.sharing === name || strategy.sharing === 'all' ? 0 : 1,
    variableCost: percent('variable-cost', preset.variableCost),
    generationCost: percent('generation-cost', preset.generationCost),
    heavierSideFactor: percent('heavier-side-cost', preset.heavierSideFactor),
    positiveFactor: percent('positive-cost', preset.positiveFactor),
    patternFactor: percent('goal-pattern-cost', 1),
    literalCost: percent('literal-cost', preset.symbolCost),
    diversityCost: percent('diversity-cost', preset.symbolCost),
    assertionCost: percent('assertion-cost', preset.symbolCost),
    nonHornCost: percent('nonhorn-cost', preset.symbolCost),
    nestingCost: percent('nesting-cost', preset.symbolCost),
    foreignCost: percent('foreign-cost', preset.symbolCost),
    novelCost: percent('novel-cost', preset.symbolCost),
  };
}
