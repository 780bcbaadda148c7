/**
 * The experiment of the PaRC paper. From one pool of strategies it builds a baseline schedule of those without partial
 * redundancy, and a schedule that is free to use it, and compares them on problems that neither was tuned on.
 */
import { program } from 'commander';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findProblems } from '../src/experiment/problems/find';
import { problemName } from '../src/experiment/problems/header';
import { replaceFile } from '../src/experiment/stored';
import { buildSchedules, SCHEDULE_WORK } from '../src/experiment/tune/cover';
import { currentPool, readState } from '../src/experiment/tune/state';
import { parseStrategy } from '../src/strategy/options';
import { formatSchedules } from '../src/strategy/schedule/file';
import { PARC } from './measure';

function parc(...args: string[]): void {
  const { status } = spawnSync(process.execPath, [PARC, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const { timeLimit, out } = program
  .name('npm run bench:paper --')
  .argument('<state>', 'the state of parc tune')
  .argument('<list>', 'a file of problem paths, relative to $TPTP')
  .option('-t, --time-limit <SECONDS>', 'for each problem', '10')
  .requiredOption('--out <DIR>', 'for the schedules and the runs, which are resumed')
  .parse()
  .opts<{ timeLimit: string; out: string }>();
const [stateFile, list] = program.args;

const state = readState(stateFile);
const pool = currentPool(state);
if (pool.length === 0) program.error(`${stateFile} has no strategies.`);
const tuned = new Set(state.problems.map(({ name }) => name));
const seen = findProblems([list]).find((path) => tuned.has(problemName(path)));
if (seen !== undefined) program.error(`The pool was tuned on ${seen}.`);

const pools = { baseline: pool.filter(({ spec }) => parseStrategy(spec).level === 'none'), parc: pool };
const runs = Object.entries(pools).map(([name, candidates]) => {
  const [schedule, run] = [join(out, `${name}.schedule.json`), join(out, `${name}.jsonl`)];
  replaceFile(schedule, formatSchedules(buildSchedules(candidates, state.problems, SCHEDULE_WORK), state.commands));
  // The flag reaches a default strategy that fills a gap in the baseline.
  parc(
    'batch',
    list,
    '--schedule',
    schedule,
    '-t',
    timeLimit,
    '--out',
    run,
    ...(name === 'baseline' ? ['--no-crc'] : []),
  );
  return run;
});
parc('report', ...runs);
