import { readFileSync } from 'node:fs';
import { causeOf } from '../experiment/error';
import { StrategyError } from '../strategy/options';
import type { ScheduleChoice } from '../strategy/schedule/choice';
import { parseSchedules } from '../strategy/schedule/file';
import { KINDS } from '../strategy/schedule/kinds';
import { decode } from '../tptp/encoding';

/** For the value of `--schedule`: the name of a built-in schedule, or else a file. */
export function chooseSchedule(name: string | undefined): Omit<ScheduleChoice, 'levelFlags'> {
  const kind = KINDS.find((known) => known === name);
  if (name === undefined || kind !== undefined) return { kind };
  try {
    return { schedules: parseSchedules(JSON.parse(decode(readFileSync(name)))) };
  } catch (error) {
    if (error instanceof StrategyError) throw new StrategyError(`${name}: ${error.message}`);
    if (error instanceof SyntaxError) throw new StrategyError(`${name}: this is not a schedule (it is not JSON).`);
    throw new StrategyError(`cannot read the schedule ${name}: ${causeOf(error)}. Built in are ${KINDS.join(', ')}.`);
  }
}
