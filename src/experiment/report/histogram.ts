/** The ratio of skipped to performed inferences, in the paper's bins. */
import { includesLevel, type Level, LEVELS } from '../../redundancy/level';
import type { RunRecord } from '../run-file';
import type { ComparedProblem } from './comparison';
import { solves } from './grade';

export const SKIPPING_LEVELS = ['crc', 'croc', 'crs'] as const;

/** Each bin includes its upper bound. */
export const BIN_BOUNDS = [0, 0.1, 0.2, 0.4, 0.8, 1.6, Infinity];

/** For each level, a count for each bin. */
export type Histogram = Record<(typeof SKIPPING_LEVELS)[number], number[]>;

/** Counts the problems whose winning strategy had the level on and performed at least one inference. */
export function histogram(problems: readonly ComparedProblem[], run: number): Histogram {
  const empty = (): number[] => BIN_BOUNDS.map(() => 0);
  const counts = { crc: empty(), croc: empty(), crs: empty() };
  for (const { results } of problems) {
    const record = solves(results[run]) ? results[run]?.record : undefined;
    // An older record has only the sum over all strategies that ran.
    const statistics = record?.strategyStatistics ?? record?.statistics;
    if (!record || !statistics?.performed) continue;
    const { skipped, performed } = statistics;
    const highest = levelOf(record);
    for (const level of SKIPPING_LEVELS.filter((each) => includesLevel(highest, each))) {
      counts[level][BIN_BOUNDS.findIndex((bound) => skipped[level] / performed <= bound)]++;
    }
  }
  return counts;
}

/** The SPEC is not parsed in full, since a run from another version of parc may have other settings. */
function levelOf({ strategy }: RunRecord): Level {
  const name = /\blevel=(\w+)/.exec(strategy ?? '')?.[1];
  return LEVELS.find((level) => level === name) ?? 'crs';
}
