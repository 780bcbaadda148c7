/** Reading the files that `parc tune` writes for a search: schedules and networks. */
import { readFileSync } from 'node:fs';
import { causeOf } from '../experiment/error';
import { lineOf, parseJson, placeOf, syntaxFaultOf } from '../experiment/files/json';
import { parseNetwork } from '../saturation/learned/file';
import type { Network } from '../saturation/learned/network';
import { StoredError, StrategyError } from '../settings/spec';
import type { ScheduleChoice } from '../strategy/schedule/choice';
import { parseSchedules } from '../strategy/schedule/file';
import { KINDS } from '../strategy/schedule/kinds';
import { decodeFile } from './files';

/** `name` is the value of `--schedule`: a built-in schedule if there is one of that name, or else a file. */
export function chooseSchedule(name: string | undefined): Omit<ScheduleChoice, 'levelFlags'> {
  const kind = KINDS.find((known) => known === name);
  if (name === undefined || kind !== undefined) return { kind };
  return { schedules: read('schedule', name, parseSchedules, ` Built in are ${KINDS.join(', ')}.`) };
}

export function readNetwork(file: string): Network {
  return read('network', file, parseNetwork);
}

function read<T>(what: string, file: string, parse: (json: unknown) => T, adviceIfUnreadable = ''): T {
  let text: string;
  try {
    text = decodeFile(readFileSync(file));
  } catch (error) {
    throw new StrategyError(`cannot read the ${what} ${file}: ${causeOf(error)}.${adviceIfUnreadable}`);
  }
  const json = parseJson(text);
  if (json === undefined) {
    const { line, reason } = syntaxFaultOf(text);
    throw new StrategyError(`${placeOf(file, line)}: this is not a ${what} (${reason}).`);
  }
  try {
    return parse(json);
  } catch (error) {
    if (!(error instanceof StoredError)) throw error;
    throw new StrategyError(`${placeOf(file, lineOf(text, error.path))}: ${error.message}`);
  }
}
