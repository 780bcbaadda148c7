import {
  FURTHER_STEPS,
  type FurtherStep,
  type FurtherSteps,
  NEEDING_ORDERED_REWRITING,
} from '../inference/admissible/steps';
import type { SearchSettings } from '../saturation/settings';
import { QUEUE_NAMES, weightFunction } from '../saturation/clause-selection/weight-functions';
import type { Strategy } from '../settings/spec';

const WORK_PER_HORIZON_STEP = 1000;

export function settingsOf(strategy: Strategy): SearchSettings {
  const { level, effort, selection, simplification, rewriting, splitting } = strategy;
  const steps = FURTHER_STEPS.map((step) => [step, takes(strategy, step)]);
  return {
    level,
    effort,
    selection,
    simplification,
    rewriting,
    splitting,
    steps: Object.fromEntries(steps) as FurtherSteps,
    deletesAcTautologies: strategy.ac === 'on',
    hasUnitResultingResolution: strategy.urr === 'on',
    seeksUnitConflicts: strategy.conflicts === 'on',
    ageShare: strategy.age,
    weightQueues: QUEUE_NAMES.filter((name) => strategy[name] > 0).map((name) => ({
      share: strategy[name],
      weight: weightFunction(name, strategy, strategy.sharing === name || strategy.sharing === 'all'),
    })),
    hasSetOfSupport: strategy.sos === 'on',
    horizon: strategy.horizon * WORK_PER_HORIZON_STEP,
  };
}

function takes(strategy: Strategy, step: FurtherStep): boolean {
  if (strategy.level === 'none' || strategy[step] === 'off') return false;
  return strategy.rewriting === 'ordered' || !NEEDING_ORDERED_REWRITING.includes(step);
}
