/** The file of a network, which `parc tune --train` writes and `--network` reads. docs/learning.md describes it. */

import { StoredError } from '../../settings/spec';
import builtIn from './built-in.json';
import { Feature, FEATURE_COUNT } from './features';
import type { Network } from './network';

/** Raised only when a field goes or changes its meaning. */
const NETWORK_VERSION = 1;

interface NetworkFile {
  /** The names of the features, in the order of each unit's weights. */
  readonly features: readonly string[];
  readonly units: Network;
}

/** This keeps every score far from overflow. */
const LARGEST_WEIGHT = 1e6;

const FEATURE_NAMES = Array.from({ length: FEATURE_COUNT }, (_, feature) => Feature[feature]);

/** A test validates the file, so that no run has to. */
export function builtInNetwork(): Network {
  return networkIn(builtIn);
}

export function parseNetwork(json: unknown): Network {
  const { version, features, units } = (json ?? {}) as Record<string, unknown>;
  if (typeof version === 'number' && version > NETWORK_VERSION)
    throw new StoredError(`version ${version} needs a newer parc; this one reads ${NETWORK_VERSION}.`, ['version']);
  if (version !== NETWORK_VERSION || !Array.isArray(features) || !Array.isArray(units) || units.length === 0)
    throw new StoredError('this is not a network, which has "version", "features" and "units".', []);
  features.forEach((name, i) => {
    if (!FEATURE_NAMES.includes(name))
      throw new StoredError(`this parc has no feature ${JSON.stringify(name)}.`, ['features', i]);
    if (features.indexOf(name) < i) throw new StoredError(`the feature ${name} comes twice.`, ['features', i]);
  });
  const faulty = units.findIndex((unit) => !isUnit(unit, features.length));
  if (faulty < 0) return networkIn({ features, units });
  const message = `a unit has ${features.length} "weights", a "bias" and an "output", all numbers within ±${LARGEST_WEIGHT}.`;
  throw new StoredError(message, ['units', faulty]);
}

function isUnit(json: unknown, featureCount: number): boolean {
  const { weights, bias, output } = (json ?? {}) as Record<string, unknown>;
  const isWeight = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= LARGEST_WEIGHT;
  return Array.isArray(weights) && weights.length === featureCount && [...weights, bias, output].every(isWeight);
}

/** A feature that is newer than the file has no weight. */
export function networkIn({ features, units }: NetworkFile): Network {
  const places = FEATURE_NAMES.map((name) => features.indexOf(name));
  return units.map((unit) => ({ ...unit, weights: places.map((place) => (place < 0 ? 0 : unit.weights[place])) }));
}

/** A line for each unit. */
export function formatNetwork(network: Network, madeBy: readonly string[]): string {
  const list = (items: readonly unknown[]): string =>
    `[\n    ${items.map((item) => JSON.stringify(item)).join(',\n    ')}\n  ]`;
  const fields = [
    `"version": ${NETWORK_VERSION}`,
    `"madeBy": ${list(madeBy)}`,
    `"features": ${JSON.stringify(FEATURE_NAMES)}`,
    `"units": ${list(network)}`,
  ];
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}
