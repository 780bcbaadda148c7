/** The schedule file, which `parc tune` writes and `--schedule` reads. docs/schedules.md describes it. */
import { formatStrategy, parseStrategy, StrategyError } from '../../settings/spec';
import { KINDS, type ProblemKind } from './kinds';
import type { Slice } from './plan';

/** Raised only when a field goes or changes its meaning. */
const SCHEDULE_VERSION = 1;

/** A kind without slices is left to the default strategy. */
export type Schedules = Partial<Record<ProblemKind, readonly Slice[]>>;

export class ScheduleError extends StrategyError {
  constructor(
    message: string,
    /** The keys and indexes that lead to the value at fault. */
    readonly path: readonly (string | number)[],
  ) {
    super(message);
  }
}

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
    throw new ScheduleError(message, hasParts ? ['version'] : []);
  }
  const specs = strategies.map(specAt);
  const schedules: Schedules = {};
  for (const [name, pairs] of Object.entries(slices)) {
    const kind = KINDS.find((known) => known === name);
    if (kind === undefined || !Array.isArray(pairs)) {
      throw new ScheduleError(`"${name}" is not a list of slices for one of ${KINDS.join(', ')}.`, ['slices', name]);
    }
    schedules[kind] = pairs.map((pair, index) => sliceOf(pair, specs, ['slices', name, index]));
  }
  return schedules;
}

function specAt(spec: unknown, index: number): string {
  try {
    return formatStrategy(parseStrategy(String(spec)));
  } catch (error) {
    throw error instanceof StrategyError ? new ScheduleError(error.message, ['strategies', index]) : error;
  }
}

function sliceOf(pair: unknown, specs: readonly string[], path: ScheduleError['path']): Slice {
  const [number, work] =
    Array.isArray(pair) && pair.length === 2 && pair.every(Number.isSafeInteger) ? (pair as number[]) : [];
  if (number in specs && work > 0) return { spec: specs[number], work };
  const message = `${JSON.stringify(pair)} is no slice, which is the number of a strategy and a positive work.`;
  throw new ScheduleError(message, path);
}
