import { readFileSync } from 'node:fs';
import { causeOf } from '../experiment/error';
import { lineOf, parseJson, placeOf, syntaxFaultOf } from '../experiment/files/json';
import { StrategyError } from '../settings/spec';
import type { ScheduleChoice } from '../strategy/schedule/choice';
import { parseSchedules, ScheduleError, type Schedules } from '../strategy/schedule/file';
import { KINDS } from '../strategy/schedule/kinds';
import { decodeFile } from './files';

/** `name` is the value of `--schedule`: a built-in schedule if there is one of that name, or else a file. */
export function chooseSchedule(name: string | undefined): Omit<ScheduleChoice, 'levelFlags'> {
  const kind = KINDS.find((known) => known === name);
  if (name === undefined || kind !== undefined) return { kind };
  return { schedules: schedulesIn(readSchedule(name), name) };
}

function readSchedule(file: string): string {
  try {
    return decodeFile(readFileSync(file));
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
    if (!(error instanceof ScheduleError)) throw error;
    throw new StrategyError(`${placeOf(file, lineOf(text, error.path))}: ${error.message}`);
  }
}
