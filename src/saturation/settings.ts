import type { SelectionFunction } from '../clause/selection';
import type { Simplification } from '../inference/simplifying/modes';
import type { RedundancySettings } from '../redundancy/level';
import type { WeightFunction } from './weights';

export interface SearchSettings extends RedundancySettings {
  readonly selection: SelectionFunction;
  readonly simplification: Simplification;
  /** How many picks of each round go by age. It is positive. */
  readonly ageShare: number;
  readonly weightQueues: readonly { readonly share: number; readonly weight: WeightFunction }[];
}
