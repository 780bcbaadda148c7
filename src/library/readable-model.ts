/** A saturation shows that there is a model, but a person cannot read one off it. So a small model is sought in its place. */
import { overridden } from '../settings/overrides';
import { parseStrategy } from '../settings/spec';
import type { Strategy } from '../settings/table';
import { sumOf } from '../saturation/statistics';
import type { Answer, RunControl } from '../strategy/answer';
import type { Method } from '../strategy/method';
import { solve } from '../strategy/solve';
import type { Task } from '../strategy/translated';
import type { SearchOptions } from './search';

/** About half a second. There may be no finite model. */
const MOST_WORK = 300_000;

/** The strategy that is to seek it, if the output is for people and the user has left the strategy to parc. */
export function modelSeekerFor(options: SearchOptions, method: Method, { audit }: RunControl): Strategy | undefined {
  const isForPeople = options.eachGoal || options.proofFormat === 'text';
  if (!options.explain || !isForPeople || audit || 'strategy' in method) return undefined;
  return overridden(parseStrategy('method=models'), method);
}

/** `keep` is given the answer as it stands, in case a limit ends the run meanwhile. */
export function preferringModel(
  answer: Answer,
  task: Task,
  seeker: Strategy | undefined,
  control: RunControl,
  keep: (answer: Answer) => void,
): Answer {
  if (seeker === undefined || answer.evidence?.kind !== 'saturation') return answer;
  keep(answer);
  const workLimit = Math.max(0, Math.min(MOST_WORK, control.workLimit - answer.statistics.work));
  const onProgress: RunControl['onProgress'] = (current) => control.onProgress?.(sumOf(answer.statistics, current));
  const found = solve(task, seeker, { ...control, workLimit, onProgress });
  const statistics = sumOf(answer.statistics, found.statistics);
  return found.evidence ? { ...found, statistics, strategyStatistics: found.statistics } : { ...answer, statistics };
}
