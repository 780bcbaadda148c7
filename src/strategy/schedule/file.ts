/** The schedule file, which `parc tune` writes and `--schedule` reads. docs/schedules.md describes it. */
import { formatStrategy, parseStrategy, StrategyError } from '../options';
import { type Kind, KINDS } from './kinds';
import type { Slice } from './plan';

/** Raised only when a field goes or changes its meaning. */
const SCHEDULE_VERSION = 1;

/** A kind without slices is left to the default strategy. */
export type Schedules = Partial<Record<Kind, readonly Slice[]>>;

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
  if (typeof version === 'number' && version > SCHEDULE_VERSION) {
    throw new StrategyError(`version ${version} needs a newer parc; this one reads ${SCHEDULE_VERSION}.`);
  }
  if (version !== SCHEDULE_VERSION || !Array.isArray(strategies) || typeof slices !== 'object' || slices === null) {
    throw new StrategyError('this is not a schedule, which has "version", "strategies" and "slices".');
  }
  const specs = strategies.map((spec) => formatStrategy(parseStrategy(String(spec))));
  const sliceOf = (pair: unknown): Slice => {
    const [number, work] =
      Array.isArray(pair) && pair.length === 2 && pair.every(Number.isSafeInteger) ? (pair as number[]) : [];
    if (number in specs && work > 0) return { spec: specs[number], work };
    throw new StrategyError(
      `${JSON.stringify(pair)} is no slice, which is the number of a strategy and a positive work.`,
    );
  };
  const schedules: Schedules = {};
  for (const [name, pairs] of Object.entries(slices)) {
    const kind = KINDS.find((known) => known === name);
    if (kind === undefined || !Array.isArray(pairs)) {
      throw new StrategyError(`"${name}" is not a list of slices for one of ${KINDS.join(', ')}.`);
    }
    schedules[kind] = pairs.map(sliceOf);
  }
  return schedules;
}
