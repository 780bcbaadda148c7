/** The pool of strategies without partial redundancy. */
import { program } from 'commander';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { BuildWatch, changedParts } from '../../src/experiment/builds/build';
import { filesOfSearch } from '../../src/experiment/builds/files';
import { keepingToOneBuild } from '../../src/experiment/builds/runner';
import { LocalRunner } from '../../src/experiment/runner/local';
import { buildSchedules, SCHEDULE_WORK } from '../../src/experiment/tune/cover';
import { TrialEvaluator } from '../../src/experiment/tune/evaluator';
import {
  addToPool,
  type Candidate,
  currentPool,
  readState,
  type TuningState,
  writeState,
} from '../../src/experiment/tune/state';
import { DEFAULT_MEMORY_LIMIT_MB } from '../../src/library/limits';
import type { Level } from '../../src/redundancy/level';
import { formatStrategy, parseStrategy } from '../../src/settings/spec';
import { CLASSES, kindOfClass } from '../../src/strategy/schedule/classes';
import { PARC } from '../measure';

const ADVICE = 'Give another --out.';
const SAVE_INTERVAL_MS = 3000;

/** The search for a model has no use for the level in its SPEC. */
export function levelOf(spec: string): Level {
  const { method, level } = parseStrategy(spec);
  return method === 'saturation' ? level : 'none';
}

export function usesRedundancy({ spec }: { readonly spec: string }): boolean {
  return levelOf(spec) !== 'none';
}

/**
 * Tuning keeps the default level wherever it does no harm, so few strategies of a pool lack partial redundancy. For a
 * fair baseline each scheduled strategy gets a twin without it, to be tried as far as its longest slice.
 */
function withoutRedundancy(state: TuningState): TuningState {
  const pool = currentPool(state);
  const baseline = { ...state, pool: structuredClone(pool.filter((each) => !usesRedundancy(each))) };
  const schedules = buildSchedules(pool, state.problems, SCHEDULE_WORK);
  for (const name of CLASSES) {
    for (const { spec, work } of (schedules[name] ?? []).filter(usesRedundancy)) {
      const twin = formatStrategy({ ...parseStrategy(spec), level: 'none' });
      addToPool(baseline, twin, null, (kind) => (kind === kindOfClass(name) ? work : 0));
    }
  }
  return baseline;
}

/** Evaluates the twins on the training problems. `file` keeps the results, so that it can go on after a kill. */
export async function baselinePool(
  state: TuningState,
  training: readonly string[],
  file: string,
): Promise<Candidate[]> {
  const watch = new BuildWatch(filesOfSearch(dirname(PARC)));
  const baseline = existsSync(file) ? readState(file) : { ...withoutRedundancy(state), build: watch.first };
  if (changedParts(baseline.build, watch.first).length > 0)
    program.error(`${file} was made by another build. ${ADVICE}`);
  const jobs = availableParallelism();
  const runner = keepingToOneBuild(new LocalRunner([process.execPath, PARC], jobs), watch, ADVICE);
  const settings = { runner, jobs, megabytes: DEFAULT_MEMORY_LIMIT_MB, includeDirs: [], notify: console.error };
  const evaluator = new TrialEvaluator(baseline, training, settings);
  let saving: NodeJS.Timeout | undefined;
  const save = (): void => {
    clearTimeout(saving);
    saving = undefined;
    writeState(file, baseline);
  };
  const saveSoon = (): void => void (saving ??= setTimeout(save, SAVE_INTERVAL_MS));
  await evaluator.evaluatePool(saveSoon, new AbortController().signal);
  save();
  return baseline.pool;
}
