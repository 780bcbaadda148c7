/**
 * The experiment of the PaRC paper. From one pool of strategies it builds a baseline schedule of those without partial
 * redundancy, and a schedule that is free to use it, and compares them on problems that neither was tuned on.
 */
import { program } from 'commander';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { writeStored } from '../../src/experiment/files/stored';
import { findProblems } from '../../src/experiment/problems/find';
import { readHeader } from '../../src/experiment/problems/header';
import { problemName } from '../../src/experiment/problems/name';
import { textTable } from '../../src/experiment/report/formats/text';
import { readRunFile } from '../../src/experiment/run-file';
import { buildSchedules, SCHEDULE_WORK } from '../../src/experiment/tune/cover';
import { type Candidate, currentPool, readState, type TuningState } from '../../src/experiment/tune/state';
import { formatSchedules } from '../../src/strategy/schedule/file';
import { PARC } from '../measure';
import { runSideBySide } from '../side-by-side';
import { baselinePool, usesRedundancy } from './baseline';
import { trainingTable } from './training';
import { repeatAnswers } from './winners';

const { timeLimit, out } = program
  .name('npm run bench:paper --')
  .argument('<state>', 'the state of parc tune')
  .argument('<training>', 'a list of problems that it was tuned on')
  .argument('<test>', 'a list of other problems')
  .option('-t, --time-limit <SECONDS>', 'for each problem', '10')
  .requiredOption('--out <DIR>', 'for the baseline pool, the schedules and the runs, which are resumed')
  .parse()
  .opts<{ timeLimit: string; out: string }>();
const [stateFile, trainingList, testList] = program.args;

const wholeState = readState(stateFile);
if (currentPool(wholeState).length === 0) program.error(`${stateFile} has no strategies.`);
const tuned = new Set(wholeState.problems.map(({ name }) => name));
const training = findProblems([trainingList]);
const stranger = training.find((path) => !tuned.has(problemName(path)));
if (stranger !== undefined) program.error(`The pool was not tuned on ${stranger}.`);
const seen = findProblems([testList]).find((path) => tuned.has(problemName(path)));
if (seen !== undefined) program.error(`The pool was tuned on ${seen}.`);
const state = restrictedTo(new Set(training.map(problemName)), wholeState);

/** The baseline is evaluated on the training problems only, so the other schedule must not profit from further ones. */
function restrictedTo(names: ReadonlySet<string>, { problems, pool, ...rest }: TuningState): TuningState {
  const isKept = (_: unknown, index: number): boolean => names.has(problems[index].name);
  const candidates = pool.map((candidate) => ({ ...candidate, results: candidate.results.filter(isKept) }));
  return { ...rest, problems: problems.filter(isKept), pool: candidates };
}

function parc(...args: string[]): void {
  const { status } = spawnSync(process.execPath, [PARC, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Writes the schedule of a pool. Returns the file. */
function writeSchedule(name: string, pool: readonly Candidate[]): string {
  const schedule = join(out, `${name}.schedule.json`);
  writeStored(schedule, formatSchedules(buildSchedules(pool, state.problems, SCHEDULE_WORK), state.commands));
  return schedule;
}

const baseline = await baselinePool(state, training, join(out, 'baseline.state.json'));
const pools = { baseline, parc: [...baseline, ...currentPool(state).filter(usesRedundancy)] };
const proofs = join(out, 'parc.proofs');
const [baselineRun, parcRun] = [join(out, 'baseline.jsonl'), join(out, 'parc.jsonl')];
const test = [testList, '-t', timeLimit];
const haveSucceeded = await runSideBySide({
  // The flag reaches a default strategy that fills a gap in the baseline.
  baseline: [...test, '--schedule', writeSchedule('baseline', pools.baseline), '--out', baselineRun, '--no-crc'],
  parc: [...test, '--schedule', writeSchedule('parc', pools.parc), '--out', parcRun, '--proofs', proofs],
});
if (!haveSucceeded) process.exit(1);

const repetitions = await repeatAnswers(readRunFile(parcRun), proofs, join(out, 'winners.proofs'));
const winnersRun = join(out, 'winners.jsonl');
writeStored(winnersRun, repetitions.map(({ record }) => `${JSON.stringify(record)}\n`).join(''));

const ratings = new Map(training.map((path) => [problemName(path), readHeader(path).rating]));
console.log(`\n${textTable(trainingTable(pools, state.problems, ratings), { colour: false, width: Infinity })}\n`);
parc('report', baselineRun, parcRun, '--table', 'summary');
if (repetitions.length > 0) parc('report', winnersRun, '--table', 'skipped');

const inexact = repetitions.filter(({ isExact }) => !isExact);
for (const { record } of inexact) console.log(`FAILED ${record.problem}: the printed SPEC gives other evidence.`);
console.log(
  `The printed SPEC repeats ${repetitions.length - inexact.length} of ${repetitions.length} answers exactly.`,
);
process.exitCode = inexact.length > 0 ? 1 : 0;
