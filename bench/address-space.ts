/**
 * Usage: address-space.ts [--rounds N] [--limits v1536,d1024] [--ways 1-core,library] [--problems hard] [NODE...]
 * How runs end under `ulimit -v` and `ulimit -d`, with each Node. Fails if one has no status line, or the wrong one.
 */
import { fileURLToPath } from 'node:url';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { HUNGRY_SCHEDULE, hungrySearch, hungryFormula } from './hungry';
import { PARC, type Run, run } from './measure';
import { scratchProblem } from './scratch';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** From here on, a problem that needs little memory has to get its usual status. */
const ENOUGH_MB = 2048;
/** Short of memory, Node may hang instead of aborting. */
const KILL_AFTER_SECONDS = 180;

interface Problem {
  readonly path: string;
  readonly status: string;
  readonly workLimit?: number;
  readonly schedule?: string;
}

const PROBLEMS: Readonly<Record<string, () => Problem>> = {
  trivial: () => ({ path: inProject('problems/group-exponent-two.p'), status: 'Unsatisfiable' }),
  // Long enough to start the second core.
  hard: () => ({ path: inProject('bench/endless.p'), status: 'ResourceOut', workLimit: 200_000 }),
  search: () => ({
    path: scratchProblem(hungrySearch()),
    status: 'MemoryOut',
    schedule: scratchProblem(JSON.stringify(HUNGRY_SCHEDULE)),
  }),
  heap: () => ({ path: scratchProblem(hungryFormula()), status: 'MemoryOut' }),
};

const CALLER = `
  const { path, workLimit, schedule } = JSON.parse(process.argv[2]);
  const read = (name) => require('node:fs').readFileSync(name, 'utf8');
  require(process.argv[1])
    .prove(read(path), { workLimit, schedule: schedule && JSON.parse(read(schedule)), memoryLimit: 0, timeLimit: 0 })
    .then(({ status }) => console.log('% SZS status', status));`;

function argumentsFor({ path, workLimit, schedule }: Problem): string[] {
  const options = [workLimit ? [`--work-limit=${workLimit}`] : [], schedule ? [`--schedule=${schedule}`] : []];
  return [path, '--memory-limit=0', '--time-limit=0', ...options.flat()];
}

type Way = (node: string, problem: Problem) => string[];

const WAYS: Readonly<Record<string, Way>> = {
  '1-core': (node, problem) => [node, PARC, '--cores=1', ...argumentsFor(problem)],
  '2-cores': (node, problem) => [node, PARC, '--cores=2', ...argumentsFor(problem)],
  // As on StarExec, without a guard.
  confined: (node, problem) => [
    ...['env', `PATH=${dirname(node)}:${process.env.PATH}`, 'PARC_ONE_PROCESS=1'],
    ...[inProject('clients/confined/parc'), '0', '2', ...argumentsFor(problem)],
  ],
  library: (node, problem) => [node, '-e', CALLER, inProject('dist/library.js'), JSON.stringify(problem)],
};

/** A limit is a flag of `ulimit` and megabytes, as in `v2048`. */
function runUnder(limit: string, command: readonly string[]): Run {
  const script = `ulimit -c 0 && ulimit -${limit[0]} ${Number(limit.slice(1)) * 1024} && exec "$@"`;
  return run(['timeout', '--signal=KILL', String(KILL_AFTER_SECONDS), 'sh', '-c', script, 'sh', ...command]);
}

/** For each way in which a run gave way to the limit, the words by which it says so. */
const CONCESSIONS: Readonly<Record<string, string>> = {
  'by the guard': '% Node failed',
  'fewer cores': 'has room for',
  'no compiler': 'much slower',
  'no Node': 'Node cannot start',
};

/** The status, and then any concessions. */
function endingOf({ stdout, stderr, exitCode }: Run): string {
  const statuses = [...stdout.matchAll(/^% SZS status (\w+)/gm)];
  if (statuses.length !== 1 || exitCode === null || exitCode > 1) return 'FAILED';
  const made = Object.entries(CONCESSIONS).filter(([, words]) => (stdout + stderr).includes(words));
  return [statuses[0][1], ...made.map(([name]) => `(${name})`)].join(' ');
}

function tally(endings: readonly string[]): string {
  return [...new Set(endings)].map((kind) => `${endings.filter((each) => each === kind).length} ${kind}`).join(', ');
}

function chosen<Value>(table: Readonly<Record<string, Value>>, names: string | undefined): [string, Value][] {
  return Object.entries(table).filter(([name]) => names?.split(',').includes(name) ?? true);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    limits: { type: 'string', default: 'v1536,v2048,v4096,d1024' },
    ways: { type: 'string' },
    problems: { type: 'string' },
  },
});
const problems = chosen(PROBLEMS, values.problems).map(([name, make]) => ({ name, ...make() }));
const counts = { passed: 0, failed: 0 };

function measureRow(node: string, limit: string, way: Way): string[] {
  return problems.map((problem) => {
    const { name, status } = problem;
    const accepted = Number(limit.slice(1)) < ENOUGH_MB ? [status, 'MemoryOut'] : [status];
    const command = way(node, problem);
    const endings = Array.from({ length: Number(values.rounds) }, () => endingOf(runUnder(limit, command)));
    for (const ending of endings) counts[accepted.includes(ending.split(' ')[0]) ? 'passed' : 'failed']++;
    return `${name}: ${tally(endings)}`;
  });
}

for (const node of positionals.length > 0 ? positionals : [process.execPath]) {
  const version = run([node, '--version']).stdout.trim();
  for (const limit of values.limits.split(',')) {
    const starts = runUnder(limit, [node, '-e', '']).exitCode === 0;
    for (const [name, way] of chosen(WAYS, values.ways)) {
      // The script has to answer even then.
      const row = starts || name === 'confined' ? measureRow(node, limit, way) : ['Node does not start'];
      console.log([version, limit, name.padEnd(8), ...row].join(' | '));
    }
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed`);
if (counts.failed > 0 || counts.passed === 0) process.exitCode = 1;
