/** Run files with the results that a test chooses. */
import { parse } from 'csv-parse/sync';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { compareRuns } from '../../src/experiment/report/comparison';
import { file, finish, start, temporary, UNSATISFIABLE } from '../cli/binary';

/** Each is a legal name for a file. */
export const HOSTILE_NAMES = [
  `it's "quoted", twice`,
  'two  spaces',
  '<script>window.hit=1<',
  '<img src=x onerror=window.hit=1>',
  '<!--<script>',
  '=1+1',
  '@SUM(1)',
  '$(touch hit)',
  '$& &amp; a|b *c* `d`',
  '__proto__',
];

export function record(problem, status, more = {}) {
  const header = { expected: null, rating: null, domain: null };
  return { version: 1, problem, path: `/problems/${problem}.p`, status, seconds: 1, ...header, options: {}, ...more };
}

export function searched(level, performed, skipped = {}) {
  const statistics = { work: 10 * performed, given: 1, generated: performed, performed };
  return {
    strategy: `level=${level}`,
    statistics: { ...statistics, skipped: { crc: 0, croc: 0, crs: 0, ...skipped } },
  };
}

/** From the records of each run, under its name. */
export function comparisonOf(runs) {
  return compareRuns(Object.entries(runs).map(([name, records]) => ({ name, records })));
}

export function runFiles(runs) {
  return Object.entries(runs).map(([name, records]) =>
    file(`${name}.jsonl`, records.map((each) => `${JSON.stringify(each)}\n`).join('')),
  );
}

export function parc(...args) {
  return finish(start(args));
}

/** The run file of a real batch over a problem of each name. */
export async function batchOf(runName, problemNames, ...options) {
  const out = temporary(`${runName}.jsonl`);
  const paths = problemNames.map((name) => join(dirname(out), `${name}.p`));
  for (const path of paths) writeFileSync(path, UNSATISFIABLE);
  expect(await parc('batch', dirname(out), '--out', out, ...options)).toMatchObject({ code: 0 });
  return out;
}

export function csvRows(text) {
  return parse(text, { columns: true });
}

const GRP1 = { domain: 'GRP', rating: 0.1 };
const GRP2 = { domain: 'GRP', rating: 0.5 };
const LAT1 = { domain: 'LAT', rating: 0.6 };
const LAT2 = { domain: 'LAT', rating: 0.9 };
const LAT3 = { domain: 'LAT', rating: 1 };

/** The second run loses GRP2, and gains LAT1 and LAT2. */
export const TWO_RUNS = {
  old: [
    record('GRP1', 'Theorem', { ...GRP1, seconds: 2, ...searched('none', 100) }),
    record('GRP2', 'Theorem', { ...GRP2, seconds: 10, ...searched('none', 5) }),
    record('LAT1', 'Timeout', LAT1),
    record('LAT2', 'GaveUp', LAT2),
    record('LAT3', 'Timeout', LAT3),
  ],
  new: [
    record('GRP1', 'Theorem', { ...GRP1, seconds: 4, ...searched('crc', 200) }),
    record('GRP2', 'Timeout', GRP2),
    record('LAT1', 'Satisfiable', { ...LAT1, seconds: 30, ...searched('crc', 10, { crc: 1 }) }),
    record('LAT2', 'Theorem', { ...LAT2, seconds: 0.5, ...searched('crc', 10, { crc: 17 }) }),
    record('LAT3', 'Timeout', LAT3),
  ],
};
