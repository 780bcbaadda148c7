/** The one place where the parts of clause selection are chosen from the settings. */

import type { InferenceContext } from '../../inference/generating/context';
import type { SideTable } from '../../inference/generating/sides';
import type { Strategy } from '../../settings/table';
import type { SearchControl } from '../control';
import type { SearchInput } from '../input';
import { LearnedEvaluation } from '../learned/evaluation';
import { builtInNetwork } from '../learned/file';
import { Unprocessed } from '../otter';
import { PassiveSet } from '../passive';
import type { Rules } from '../rules';
import { Deferral } from './deferral';
import { ClauseEvaluation } from './evaluation';
import { Hints } from './hints';
import { Layers } from './layers';
import { LimitedResourceStrategy } from './limited-resource';
import { ClauseQueues } from './queues';
import { weightQueuesOf } from './weight-functions';

/** The setting `lrs` counts in thousands. */
const WORK_PER_LRS_UNIT = 1000;

export function passiveSetFor(
  { bank, builder }: InferenceContext,
  rules: Rules,
  sides: SideTable,
  input: readonly SearchInput[],
  strategy: Strategy,
  control: SearchControl,
): PassiveSet {
  const weightQueues = weightQueuesOf(strategy);
  const hasLearnedQueue = strategy['learned-picks'] > 0;
  const allQueues = hasLearnedQueue ? [...weightQueues, { picks: strategy['learned-picks'] }] : weightQueues;
  const layers = strategy.layers === 'off' ? undefined : new Layers(strategy.layers, allQueues.length);
  const queues = new ClauseQueues(allQueues, strategy['age-picks'], strategy['theory-picks'], layers);
  const seeksConflicts = strategy['unit-conflicts'] === 'on';
  const evaluation = new ClauseEvaluation(bank, weightQueues, input, seeksConflicts, hasLearnedQueue);

  const { recorder, inputSymbols = Infinity } = control;
  const network = hasLearnedQueue ? (control.network ?? builtInNetwork()) : [];
  const needsFeatures = hasLearnedQueue || recorder !== undefined;
  const learned = needsFeatures
    ? new LearnedEvaluation(bank, builder, network, input, inputSymbols, recorder)
    : undefined;

  const deferral = new Deferral(bank.work, rules.degreeEstimators, strategy);
  const plannedWork = strategy.lrs * WORK_PER_LRS_UNIT;
  const lrs = plannedWork > 0 ? new LimitedResourceStrategy(bank, queues, plannedWork) : undefined;
  const hints = control.hints?.length ? new Hints(bank, builder, rules.simplifier, control.hints) : undefined;
  const unprocessed = strategy.loop === 'discount' ? undefined : new Unprocessed(bank, builder, strategy.loop);
  return new PassiveSet(builder, sides, queues, evaluation, deferral, lrs, hints, learned, unprocessed);
}
