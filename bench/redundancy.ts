/**
 * The default strategy beside itself with --no-crc, by class of problem. The list is halved by families: one half is for
 * developing, and the other for reporting.
 */
import { Option, program } from 'commander';
import { markdownTable } from 'markdown-table';
import { join } from 'node:path';
import { positiveNumber } from '../src/cli/commands';
import { writeStored } from '../src/experiment/files/stored';
import { findProblems } from '../src/experiment/problems/find';
import { headerField, readHeader, readStart } from '../src/experiment/problems/header';
import { problemName } from '../src/experiment/problems/name';
import { readRunFile, type RunRecord } from '../src/experiment/run-file';
import { familyHash } from '../src/experiment/tune/estimate';
import {
  type Attempt,
  CONTRAST_HEADER,
  contrastRow,
  costsWhereBothSolve,
  type Pair,
  ratioOfSums,
  withError,
} from './contrast';
import { runSideBySide } from './side-by-side';

const MAX_RATING = 0.9;
const CLASSES = ['units', 'equality', 'no-equality'] as const;
type ProblemClass = (typeof CLASSES)[number];

const { half, classes, timeLimit, out } = program
  .name('npm run bench:redundancy --')
  .argument('<list>', 'a file of problem paths, relative to $TPTP')
  .addOption(new Option('--half <HALF>', 'of the families').choices(['report', 'development']).default('report'))
  .addOption(new Option('--classes <CLASS...>', 'of problems').choices(CLASSES).default(CLASSES))
  .option('-t, --time-limit <SECONDS>', 'for each problem', positiveNumber, 10)
  .requiredOption('--out <DIR>', 'for a list and two runs of each class, which are resumed')
  .parse()
  .opts<{ half: string; classes: ProblemClass[]; timeLimit: number; out: string }>();

/** By the Specialist Problem Class in the header. */
function classOf(path: string): ProblemClass {
  const spc = headerField(readStart(path), 'SPC');
  return spc.includes('UEQ') ? 'units' : /NEQ|PRP/.test(spc) ? 'no-equality' : 'equality';
}

function isChosen(path: string): boolean {
  return familyHash(problemName(path)) < 0.5 === (half === 'report') && (readHeader(path).rating ?? 1) <= MAX_RATING;
}

interface TimedAttempt extends Attempt {
  readonly seconds: number;
}

function attemptWithin(limit: number, { status, seconds, statistics }: RunRecord): TimedAttempt {
  return { status: seconds <= limit ? status : 'Timeout', work: statistics?.work ?? 0, seconds };
}

const problems = findProblems(program.args).filter(isChosen);
const rows: string[][] = [];
for (const name of classes) {
  const [list, off, on] = ['txt', 'off.jsonl', 'on.jsonl'].map((ending) => join(out, `${name}.${ending}`));
  const members = problems.filter((path) => classOf(path) === name);
  if (members.length === 0) continue;
  writeStored(list, members.map((path) => `${path}\n`).join(''));
  const common = [list, '--strategy', 'default', '-t', String(timeLimit)];
  const batches = {
    [`${name}, on`]: [...common, '--out', on],
    [`${name}, off`]: [...common, '--out', off, '--no-crc'],
  };
  if (!(await runSideBySide(batches))) process.exit(1);
  const without = new Map(readRunFile(off).map((record) => [record.path, record]));
  for (const limit of new Set([1, timeLimit])) {
    const pairs = readRunFile(on).map((record): Pair<TimedAttempt> => [
      attemptWithin(limit, without.get(record.path) as RunRecord),
      attemptWithin(limit, record),
    ]);
    const times = costsWhereBothSolve(pairs, ({ seconds }) => seconds);
    rows.push([name, `${limit} s`, String(pairs.length), ...contrastRow(pairs), withError(times, ratioOfSums)]);
  }
}
console.log(markdownTable([['class', 'within', 'problems', ...CONTRAST_HEADER, 'time, in all'], ...rows]));
