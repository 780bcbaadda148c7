export interface Statistics {
  /** The deterministic work counter. */
  work: number;
  /** Given clauses, those that are retired at once included. */
  given: number;
  /** Conclusions of generating inferences that were built. */
  generated: number;
  /** The Sup, EqRes and EqFac inferences among them. */
  performed: number;
  /** Inferences skipped, each under the weakest level that explains it. A redundancy criterion counts as crc. */
  skipped: { crc: number; croc: number; crs: number };
  /** Disjuncts added to redundancy formulas. */
  recorded: number;
  /** Orientations of equations that case analysis took out of the generating indexes. */
  deadOrientations: number;
  /** Clauses whose redundancy formula became valid. */
  retired: number;
  /** Clauses that went back into the passive set, for their degree of redundancy. */
  deferred: number;
}

export function isCountedAsPerformed(rule: string): boolean {
  return rule === 'superposition' || rule === 'equality_resolution' || rule === 'equality_factoring';
}

export const COUNTS = [
  'work',
  'given',
  'generated',
  'performed',
  'recorded',
  'deadOrientations',
  'retired',
  'deferred',
] as const;
export const SKIP_LEVELS = ['crc', 'croc', 'crs'] as const;

export function emptyStatistics(): Statistics {
  return {
    work: 0,
    given: 0,
    generated: 0,
    performed: 0,
    skipped: { crc: 0, croc: 0, crs: 0 },
    recorded: 0,
    deadOrientations: 0,
    retired: 0,
    deferred: 0,
  };
}

/** Adds a multiple of `more` to `sum`, and returns that. */
export function addStatistics(sum: Statistics, more: Statistics, factor = 1): Statistics {
  for (const key of COUNTS) sum[key] += factor * more[key];
  for (const level of SKIP_LEVELS) sum.skipped[level] += factor * more.skipped[level];
  return sum;
}

export function sumOf(...parts: readonly Statistics[]): Statistics {
  return parts.reduce((sum, each) => addStatistics(sum, each), emptyStatistics());
}
