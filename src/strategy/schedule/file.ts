/** The schedule file, which `parc tune` writes and `--schedule` reads. docs/schedules.md describes it. */
import { formatStrategy, parseStrategy, StoredError, StrategyError } from '../../settings/spec';
import { CLASSES, type ProblemClass } from './classes';
import type { Slice } from './plan';

/** Raised only when a field goes or changes its meaning. */
const SCHEDULE_VERSION = 1;

/** A class without slices is left to those of its kind, and a kind without slices to the default strategy. */
export type Schedules = Partial<Record<ProblemClass, readonly Slice[]>>;

/** Each strategy is written once, since it may have many slices. */
export function formatSchedules(schedules: Schedules, madeBy: readonly string[]): string {
  const specs: string[] = [];
  const numberOf = (spec: string): number => (specs.includes(spec) ? specs.indexOf(spec) : specs.push(spec) - 1);
  const kinds = Object.entries(schedules).map(([kind, slices]) => {
    const pairs = slices.map(({ spec, work }) => [numberOf(spec), work]);
    return `"${kind}": ${JSON.stringify(pairs)}`;
  });
  const block = (lines: readonly string[]): string => `${lines.map((line) => `\n    ${line}`).join(',')}\n  `;
  const list = (texts: readonly string[]): string => `[${block(texts.map((text) => JSON.stringify(text)))}]`;
  return `{\n  "version": ${SCHEDULE_VERSION},\n  "madeBy": ${list(madeBy)},\n  "strategies": ${list(specs)},\n  "slices": {${block(kinds)}}\n}\n`;
}

export function parseSchedules(json: unknown): Schedules {
  const { version, strategies, slices } = (json ?? {}) as Record<string, unknown>;
  const hasParts = Array.isArray(strategies) && typeof slices === 'object' && slices !== null;
  if (version !== SCHEDULE_VERSION || !hasParts) {
    const message =
      typeof version === 'number' && version > SCHEDULE_VERSION
        ? `version ${version} needs a newer parc; this one reads ${SCHEDULE_VERSION}.`
        : 'this is not a schedule, which has "version", "strategies" and "slices".';
    throw new StoredError(message, hasParts ? ['version'] : []);
  }
  const specs = strategies.map(specAt);
  const schedules: Schedules = {};
  for (const [name, pairs] of Object.entries(slices)) {
    const kind = CLASSES.find((known) => known === name);
    if (kind === undefined || !Array.isArray(pairs)) {
      throw new StoredError(`"${name}" is not a list of slices for one of ${CLASSES.join(', ')}.`, ['slices', name]);
    }
    schedules[kind] = pairs.map((pair, index) => sliceOf(pair, specs, ['slices', name, index]));
  }
  return schedules;
}

function specAt(spec: unknown, index: number): string {
  try {
    return formatStrategy(parseStrategy(String(spec)));
  } catch (error) {
    throw error instanceof StrategyError ? new StoredError(error.message, ['strategies', index]) : error;
  }
}

function sliceOf(pair: unknown, specs: readonly string[], path: StoredError['path']): Slice {
  const [number, work] =
    Array.isArray(pair) && pair.length === 2 && pair.every(Number.isSafeInteger) ? (pair as number[]) : [];
  if (number in specs && work > 0) return { spec: specs[number], work };
  const message = `${JSON.stringify(pair)} is no slice, which is the number of a strategy and a positive work.`;
  throw new StoredError(message, path);
}
