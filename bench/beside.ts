/**
 * This build beside another, such as that of the previous commit. They take turns, so a change in load meets both alike.
 * With `--together` they share one core at the same time, which evens out even the briefest changes.
 */

import { program } from 'commander';
import { type Measurement, measure, measureOnCore, median, PARC, rounded, run } from './measure';
import { problemsIn } from './problems';
import { scratchProblem } from './scratch';

const STARTUP_ROUNDS = 101;

const options = program
  .name('npm run bench:beside --')
  .argument('<other>', "the other build's dist/parc.js")
  .argument('<list>', 'a file of problem paths, relative to $TPTP')
  .option('--work-limit <N>', 'for each run', '1000000')
  .option('--rounds <N>', 'runs of each build on each problem', '3')
  .option('--parc <OPTIONS>', 'more options for parc, separated by spaces', '')
  .option('--together', 'run both builds at once on one core, and compare processor time; needs taskset')
  .parse()
  .opts<{ workLimit: string; rounds: string; parc: string; together?: true }>();
const [other, list] = program.args;
const builds = [other, PARC];

/** For each build, the results of so many rounds. Who goes first alternates. */
function inTurns<T>(rounds: number, once: (build: string) => T): T[][] {
  const results = builds.map((): T[] => []);
  for (let round = 0; round < rounds; round++)
    for (const i of round % 2 === 0 ? [0, 1] : [1, 0]) results[i].push(once(builds[i]));
  return results;
}

/** For each build, its runs on the problem. */
async function searches(path: string): Promise<Measurement[][]> {
  const extra = options.parc.split(' ').filter((word) => word !== '');
  const flags = ['--json', '--no-proof', `--work-limit=${options.workLimit}`, ...extra];
  const command = (build: string): string[] => [process.execPath, build, path, ...flags];
  if (!options.together) return inTurns(Number(options.rounds), (build) => measure(command(build), 120));
  const results = builds.map((): Measurement[] => []);
  for (let round = 0; round < Number(options.rounds); round++)
    await Promise.all(builds.map(async (build, i) => results[i].push(await measureOnCore(command(build)))));
  return results;
}

const trivial = scratchProblem('cnf(fact, axiom, p(X)).\ncnf(goal, negated_conjecture, ~p(a)).\n');
const startup = inTurns(STARTUP_ROUNDS, (build) => run([process.execPath, build, trivial]).seconds).map(median);

const rows: Record<'clause rate' | 'work rate' | 'peak memory', number>[] = [];
for (const { name, path } of problemsIn(list)) {
  const [before, after] = (await searches(path)).map((runs) => {
    const times = runs.map((each) => each.seconds);
    // Runs that shared a core met the same load, so all of them count.
    const seconds = options.together ? times.reduce((a, b) => a + b) / times.length : Math.min(...times);
    const megabytes = median(runs.map((each) => each.megabytes));
    const { statistics } = JSON.parse(runs[0].stdout) as { statistics: { generated: number; work: number } };
    return { clauses: statistics.generated / seconds, work: statistics.work / seconds, megabytes };
  });
  const row = {
    'clause rate': after.clauses / before.clauses,
    'work rate': after.work / before.work,
    'peak memory': after.megabytes / before.megabytes,
  };
  console.log(name.padEnd(24), ...Object.entries(row).map(([figure, ratio]) => `${figure} ${ratio.toFixed(3)} `));
  rows.push(row);
}

console.log('This build divided by the other, as geometric means:');
for (const figure of ['clause rate', 'work rate', 'peak memory'] as const) {
  const logs = rows.map((row) => Math.log(row[figure])).filter(Number.isFinite);
  if (logs.length > 0) console.log(figure, rounded(Math.exp(logs.reduce((a, b) => a + b) / logs.length), 3));
}
const [before, after] = startup.map((seconds) => rounded(1000 * seconds, 1));
console.log('start-up', rounded(after / before, 3), `(medians of ${after} and ${before} ms)`);
