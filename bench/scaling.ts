/** How work and time grow with the size of trivial problems. The arguments are two sizes. */
import type { ProveResult } from '../src/library/api';
import { PARC, rounded, run } from './measure';
import { SHAPES } from './shapes';

const [small = 1000, large = 10_000] = process.argv.slice(2).map(Number);

/** On one core, where the work repeats exactly. */
function prove(text: string): ProveResult {
  return JSON.parse(run([PARC, '-', '--no-proof', '--json', '--cores=1'], text).stdout) as ProveResult;
}

console.table(
  Object.entries(SHAPES).map(([shape, problem]) => {
    const [first, second] = [small, large].map((size) => prove(problem(size)));
    return {
      shape,
      statuses: `${first.status}, ${second.status}`,
      [`work at ${small}`]: first.statistics.work,
      [`work at ${large}`]: second.statistics.work,
      ratio: rounded(second.statistics.work / first.statistics.work, 1),
      [`seconds at ${large}`]: rounded(second.seconds, 1),
    };
  }),
);
