/** parc beside E. They take turns on each problem, so that a change in the machine's load meets both alike. */
import { program } from 'commander';
import { fileURLToPath } from 'node:url';
import { median, rounded } from './measure';
import { CLASSES, type KnownProblem, problemsIn } from './problems';
import { attempt, type Attempt, E, parc } from './provers';

interface Row {
  readonly problem: KnownProblem;
  readonly parc: Attempt;
  readonly e: Attempt;
}

function describe({ status, verdict, seconds, megabytes, rate }: Attempt): string {
  const figures = `${seconds.toFixed(2).padStart(6)} s ${megabytes.toFixed(0).padStart(5)} MB`;
  return `${(verdict === 'wrong' ? `WRONG ${status}` : status).padEnd(18)} ${figures} ${rate.toFixed(0).padStart(8)}/s`;
}

/** A line of the table: how many rows of each class pass `test`. */
function countByClass(rows: readonly Row[], test: (row: Row) => boolean): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const name of CLASSES) {
    const members = rows.filter((row) => row.problem.problemClass === name);
    if (members.length > 0) counts[name] = members.filter(test).length;
  }
  return { ...counts, total: rows.filter(test).length };
}

function summary(rows: readonly Row[], side: 'parc' | 'e'): Record<string, number> {
  const peaks = rows.map((row) => row[side].megabytes);
  return {
    ...countByClass(rows, (row) => row[side].verdict === 'solved'),
    wrong: rows.filter((row) => row[side].verdict === 'wrong').length,
    'median MB': rounded(median(peaks)),
    'peak MB': rounded(Math.max(...peaks)),
  };
}

function printSpeed(rows: readonly Row[]): void {
  const open = rows.filter((row) => row.parc.verdict === 'unsolved' && row.e.verdict === 'unsolved');
  const rated = open.filter((row) => row.parc.rate >= 0 && row.e.rate > 0);
  console.log(`Neither solves ${open.length}; on ${rated.length} of these both give a rate.`);
  if (rated.length === 0) return;
  const middle = (figure: (row: Row) => number, digits = 0): number => rounded(median(rated.map(figure)), digits);
  console.log(`Clauses generated per second, median: parc ${middle((r) => r.parc.rate)}, E ${middle((r) => r.e.rate)}`);
  console.log(`Median of the ratios parc / E: ${middle((row) => row.parc.rate / row.e.rate, 2)}`);
}

const options = program
  .name('npm run bench --')
  .argument('[list]', 'a file of problem paths, relative to $TPTP (default: all of problems/)')
  .option('-t, --time-limit <SECONDS>', 'whole seconds for each problem', '10')
  .option('--classes <NAMES>', 'the classes to run, separated by commas', CLASSES.join(','))
  .option('--parc <OPTIONS>', 'more options for parc, separated by spaces', '')
  .parse()
  .opts<{ timeLimit: string; classes: string; parc: string }>();
const limit = Number(options.timeLimit);
if (!Number.isInteger(limit) || limit < 1) program.error('The time limit must be a whole number, 1 or more.');

const [list] = program.args;
const found = problemsIn(list ?? fileURLToPath(new URL('../problems', import.meta.url)));
const problems = found.filter((problem) => options.classes.split(',').includes(problem.problemClass));
if (problems.length === 0) program.error(`No problem is in the classes ${options.classes}.`);
const ours = parc(options.parc.split(' ').filter((word) => word !== ''));

const rows = problems.map((problem): Row => {
  const row = { problem, parc: attempt(ours, problem, limit), e: attempt(E, problem, limit) };
  console.log(`${problem.name.padEnd(24)} parc ${describe(row.parc)}   E ${describe(row.e)}`);
  return row;
});
console.table({ problems: countByClass(rows, () => true), parc: summary(rows, 'parc'), E: summary(rows, 'e') });
printSpeed(rows);
process.exitCode = rows.some((row) => row.parc.verdict === 'wrong') ? 1 : 0;
