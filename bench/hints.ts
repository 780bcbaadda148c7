/** Proves problems under the default strategy, and then again with their own proofs as hints. */
import { spawnSync } from 'node:child_process';
import type { ProveResult } from '../src/library/api';
import { median, PARC, rounded } from './measure';
import { problemsIn } from './problems';

/** Easier problems are left out. */
const LEAST_WORK = 500_000;
const WORK_LIMIT = 2_000_000;

function resultOf(path: string, hints?: string): ProveResult {
  const options = ['--strategy=default', `--work-limit=${WORK_LIMIT}`, '--json', ...(hints ? ['--hints=-'] : [])];
  const { stdout } = spawnSync(process.execPath, [PARC, path, ...options], { input: hints, maxBuffer: Infinity });
  return JSON.parse(stdout.toString()) as ProveResult;
}

const ratios: number[] = [];
for (const { name, path } of problemsIn(process.argv[2] ?? 'bench/lists/hints.txt')) {
  const plain = resultOf(path);
  if (plain.proof === null || plain.statistics.work <= LEAST_WORK) continue;
  const hinted = resultOf(path, plain.proof);
  ratios.push(hinted.proof === null ? Infinity : hinted.statistics.work / plain.statistics.work);
  console.log(name.padEnd(16), `${plain.statistics.work} -> ${hinted.statistics.work}`, hinted.status);
}
const count = (most: number): number => ratios.filter((ratio) => ratio <= most).length;
console.log(
  `${count(Number.MAX_VALUE)} of ${ratios.length} solved, ${count(0.1)} with a tenth of the work or less;`,
  `the median is ${rounded(median(ratios), 4)} of the work`,
);
