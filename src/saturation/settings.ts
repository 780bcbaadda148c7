import type { SelectionFunction } from '../clause/literal-selection';
import type { FurtherSteps } from '../inference/admissible/steps';
import type { SimplificationSettings } from '../inference/simplifying/modes';
import type { RedundancySettings } from '../redundancy/level';
import type { FlatLiteral } from '../term/flat';
import type { Splitting } from '../splitting/splitter';
import type { WeightFunction } from './clause-selection/weight-functions';

export interface SearchInput {
  readonly literals: readonly FlatLiteral[];
  /** Its place among the clauses of the problem. */
  readonly index: number;
  /** From the goal, whose own clauses have 0. */
  readonly distance: number;
}

export interface SearchSettings extends RedundancySettings, SimplificationSettings {
  readonly steps: FurtherSteps;
  readonly selection: SelectionFunction;
  readonly hasUnitResultingResolution: boolean;
  readonly seeksUnitConflicts: boolean;
  readonly splitting: Splitting;
  /** How many picks of each round go by age. It is positive. */
  readonly ageShare: number;
  readonly weightQueues: readonly { readonly share: number; readonly weight: WeightFunction }[];
  /** Whether inferences among axioms are left out. */
  readonly hasSetOfSupport: boolean;
  /** The work for which the limited resource strategy plans, or 0 without it. */
  readonly horizon: number;
}
