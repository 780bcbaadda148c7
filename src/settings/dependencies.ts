/** Which settings lose their effect under which others, whatever the problem. */
import { FURTHER_STEPS, NEEDING_ORDERED_REWRITING } from '../inference/admissible/steps';
import { QUEUE_NAMES } from '../saturation/clause-selection/weight-functions';
import { changedKeys, type Key, KEYS, type Strategy } from './spec';

/** While it holds, the `keys` have no effect. The `causes` are the settings that it looks at. */
interface Dependency {
  readonly keys: readonly Key[];
  readonly causes: readonly Key[];
  readonly holds: (strategy: Strategy) => boolean;
}

/** These only adjust the weight queues. */
const WEIGHING: readonly Key[] = [
  ...(['variable', 'generation', 'heavier', 'positive', 'literal', 'assertion', 'nonhorn', 'nesting'] as const),
  ...(['foreign', 'novel', 'pattern', 'sharing'] as const),
];

function idleWhen<K extends Key>(keys: readonly Key[], cause: K, ...values: Strategy[K][]): Dependency {
  return { keys, causes: [cause], holds: (strategy) => values.includes(strategy[cause]) };
}

/** The first that applies to a setting is the one reported. */
const DEPENDENCIES: readonly Dependency[] = [
  idleWhen(
    KEYS.filter((key) => key !== 'method'),
    'method',
    'models',
  ),
  idleWhen(['effort', ...FURTHER_STEPS], 'level', 'none'),
  idleWhen(['joinability'], 'level', 'crc', 'croc'),
  idleWhen(NEEDING_ORDERED_REWRITING, 'rewriting', 'large', 'sorted'),
  idleWhen(['unfolding', 'connectedness', ...NEEDING_ORDERED_REWRITING], 'simplification', 'no-rewriting', 'none'),
  idleWhen(['ac'], 'simplification', 'none'),
  idleWhen(['branches', 'assertion'], 'splitting', 'off'),
  idleWhen(['depth', 'tolerance'], 'axioms', 'widening', 'all'),
  {
    keys: ['age', ...WEIGHING],
    causes: QUEUE_NAMES,
    holds: (strategy) => QUEUE_NAMES.every((name) => strategy[name] === 0),
  },
  ...(['size', 'goal', 'support'] as const).map((name): Dependency => ({
    keys: ['sharing'],
    causes: [name],
    holds: (strategy) => strategy.sharing === name && strategy[name] === 0,
  })),
];

export interface IdleSetting {
  readonly key: Key;
  /** The settings that take its effect away. */
  readonly causes: readonly Key[];
}

/** Only among those that differ from their defaults, since a printed SPEC names them all. */
export function idleSettings(strategy: Strategy): IdleSetting[] {
  const inForce = DEPENDENCIES.filter(({ holds }) => holds(strategy));
  return changedKeys(strategy).flatMap((key) => {
    const dependency = inForce.find(({ keys }) => keys.includes(key));
    return dependency ? [{ key, causes: dependency.causes }] : [];
  });
}
