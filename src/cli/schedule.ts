import { readFileSync } from 'node:fs';
import { causeOf } from '../experiment/error';
import { type JsonPath, lineOf, parseJson, placeOf, syntaxFaultOf } from '../experiment/files/json';
import { StrategyError } from '../strategy/options';
import type { ScheduleChoice } from '../strategy/schedule/choice';
import { parseSchedules, type Schedules } from '../strategy/schedule/file';
import { KINDS } from '../strategy/schedule/kinds';
import { textOf } from './files';

/** For the value of `--schedule`: the name of a built-in schedule, or else a file. */
export function chooseSchedule(name: string | undefined): Omit<ScheduleChoice, 'levelFlags'> {
  const kind = KINDS.find((known) => known === name);
  if (name === undefined || kind !== undefined) return { kind };
  return { schedules: schedulesIn(readSchedule(name), name) };
}

function readSchedule(file: string): string {
  try {
    return textOf(readFileSync(file));
  } catch (error) {
    throw new StrategyError(`cannot read the schedule ${file}: ${causeOf(error)}. Built in are ${KINDS.join(', ')}.`);
  }
}

function schedulesIn(text: string, file: string): Schedules {
  const json = parseJson(text);
  if (json === undefined) {
    const { line, reason } = syntaxFaultOf(text);
    throw new StrategyError(`${placeOf(file, line)}: this is not a schedule (${reason}).`);
  }
  try {
    return parseSchedules(json);
  } catch (error) {
    if (!(error instanceof StrategyError)) throw error;
    const [path = []] = partsOf(json).find(([, part]) => failsWith(part, error.message)) ?? [];
    throw new StrategyError(`${placeOf(file, lineOf(text, path))}: ${error.message}`);
  }
}

/** For each part of a schedule, the least schedule that has it. The first that fails like the whole shows the place. */
function partsOf(json: unknown): [JsonPath, object][] {
  const { version, strategies, slices } = (json ?? {}) as Record<string, unknown>;
  if (!Array.isArray(strategies) || typeof slices !== 'object' || slices === null) return [];
  const part = (path: JsonPath, fields: object): [JsonPath, object] => [
    path,
    { version, strategies: [], slices: {}, ...fields },
  ];
  return [
    part(['version'], {}),
    ...strategies.map((spec, index) => part(['strategies', index], { strategies: [spec] })),
    ...Object.entries(slices).flatMap(([kind, pairs]: [string, unknown]) => [
      part(['slices', kind], { slices: { [kind]: Array.isArray(pairs) ? [] : pairs } }),
      ...[pairs].flat().map((pair, index) => part(['slices', kind, index], { strategies, slices: { [kind]: [pair] } })),
    ]),
  ];
}

function failsWith(json: object, message: string): boolean {
  try {
    parseSchedules(json);
    return false;
  } catch (error) {
    return (error as Error).message === message;
  }
}
