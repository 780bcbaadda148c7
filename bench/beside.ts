/** This build beside another, such as that of the previous commit. They take turns, so a change in load meets both alike. */

import { program } from 'commander';
import { measure, median, PARC, rounded, run } from './measure';
import { problemsIn } from './problems';
import { scratchProblem } from './scratch';

const STARTUP_ROUNDS = 101;

const options = program
  .name('npm run bench:beside --')
  .argument('<other>', "the other build's dist/parc.js")
  .argument('<list>', 'a file of problem paths, relative to $TPTP')
  .option('--work-limit <N>', 'for each run', '1000000')
  .option('--rounds <N>', 'runs of each build on each problem, of which the best counts', '3')
  .option('--parc <OPTIONS>', 'more options for parc, separated by spaces', '')
  .parse()
  .opts<{ workLimit: string; rounds: string; parc: string }>();
const [other, list] = program.args;
const builds = [other, PARC];

/** For each build, the results of so many rounds. Who goes first alternates. */
function inTurns<T>(rounds: number, once: (build: string) => T): T[][] {
  const results = builds.map((): T[] => []);
  for (let round = 0; round < rounds; round++)
    for (const i of round % 2 === 0 ? [0, 1] : [1, 0]) results[i].push(once(builds[i]));
  return results;
}

function search(build: string, path: string): { generated: number; work: number; seconds: number; megabytes: number } {
  const extra = options.parc.split(' ').filter((word) => word !== '');
  const command = [
    process.execPath,
    build,
    path,
    '--json',
    '--no-proof',
    `--work-limit=${options.workLimit}`,
    ...extra,
  ];
  const { stdout, seconds, megabytes } = measure(command, 120);
  const { statistics } = JSON.parse(stdout) as { statistics: { generated: number; work: number } };
  return { ...statistics, seconds, megabytes };
}

const trivial = scratchProblem('cnf(fact, axiom, p(X)).\ncnf(goal, negated_conjecture, ~p(a)).\n');
const startup = inTurns(STARTUP_ROUNDS, (build) => run([process.execPath, build, trivial]).seconds).map(median);

const rows = problemsIn(list).map(({ name, path }) => {
  const [before, after] = inTurns(Number(options.rounds), (build) => search(build, path)).map((runs) => {
    const seconds = Math.min(...runs.map((each) => each.seconds));
    const megabytes = median(runs.map((each) => each.megabytes));
    return { clauses: runs[0].generated / seconds, work: runs[0].work / seconds, megabytes };
  });
  const row = {
    'clause rate': after.clauses / before.clauses,
    'work rate': after.work / before.work,
    'peak memory': after.megabytes / before.megabytes,
  };
  console.log(name.padEnd(24), ...Object.entries(row).map(([figure, ratio]) => `${figure} ${ratio.toFixed(3)} `));
  return row;
});

console.log('This build divided by the other, as geometric means:');
for (const figure of ['clause rate', 'work rate', 'peak memory'] as const) {
  const logs = rows.map((row) => Math.log(row[figure])).filter(Number.isFinite);
  if (logs.length > 0) console.log(figure, rounded(Math.exp(logs.reduce((a, b) => a + b) / logs.length), 3));
}
const [before, after] = startup.map((seconds) => rounded(1000 * seconds, 1));
console.log('start-up', rounded(after / before, 3), `(medians of ${after} and ${before} ms)`);
