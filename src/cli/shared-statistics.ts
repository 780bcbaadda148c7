/** Statistics in memory that two threads share. Unlike messages, these are up to date even on a busy machine. */
import { COUNTS, emptyStatistics, SKIP_LEVELS, type Statistics } from '../saturation/statistics';

export type SharedStatistics = Float64Array;

export function sharedStatistics(): SharedStatistics {
  return new Float64Array(new SharedArrayBuffer((COUNTS.length + SKIP_LEVELS.length) * Float64Array.BYTES_PER_ELEMENT));
}

export function storeStatistics(shared: SharedStatistics, statistics: Statistics): void {
  let place = 0;
  for (const key of COUNTS) shared[place++] = statistics[key];
  for (const level of SKIP_LEVELS) shared[place++] = statistics.skipped[level];
}

export function loadStatistics(shared: SharedStatistics): Statistics {
  const statistics = emptyStatistics();
  let place = 0;
  for (const key of COUNTS) statistics[key] = shared[place++];
  for (const level of SKIP_LEVELS) statistics.skipped[level] = shared[place++];
  return statistics;
}
