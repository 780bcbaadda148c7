/** Each level and each further step on and off: the problems that it gains and loses, and its share of the time. */
import { program } from 'commander';
import { markdownTable } from 'markdown-table';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { positiveNumber } from '../../src/cli/commands';
import { findProblems } from '../../src/experiment/problems/find';
import { readHeader } from '../../src/experiment/problems/header';
import { contradicts, isAnswer } from '../../src/experiment/status';
import { type Measurement, measure } from './profile';
import { type Contrast, CONTRASTS, SPECS } from './variants';

async function measureAll(paths: readonly string[], workLimit: number, jobs: number): Promise<Measurement[][]> {
  const results: Measurement[][] = [];
  const queue = paths.entries();
  const work = async (): Promise<void> => {
    const worker = new Worker(__filename, { workerData: workLimit, resourceLimits: { stackSizeMb: 512 } });
    for (const [index, path] of queue) {
      worker.postMessage(path);
      [results[index]] = (await once(worker, 'message')) as [Measurement[]];
      const { expected } = readHeader(path);
      const wrong = results[index].findIndex(({ status }) => contradicts(status, expected));
      if (wrong >= 0) throw new Error(`Wrong answer on ${path} with ${SPECS[wrong]}`);
    }
    await worker.terminate();
  };
  await Promise.all(Array.from({ length: jobs }, work));
  return results;
}

function rowFor(contrast: Contrast, results: readonly Measurement[][]): string[] {
  const [off, on] = [contrast.off, contrast.on].map((spec) => results.map((own) => own[SPECS.indexOf(spec)]));
  const solved = (runs: Measurement[]): number => runs.filter(({ status }) => isAnswer(status)).length;
  const onlyBy = (these: Measurement[], those: Measurement[]): number =>
    solved(these.filter((_, i) => !isAnswer(those[i].status)));
  const share = (runs: Measurement[]): number =>
    (100 * runs.reduce((sum, run) => sum + run.redundancy, 0)) / runs.reduce((sum, run) => sum + run.search, 0);
  return [
    `\`${contrast.name}\``,
    ...[solved(off), solved(on), onlyBy(on, off), onlyBy(off, on)].map(String),
    `${(share(on) - share(off)).toFixed(1)}%`,
  ];
}

async function main(): Promise<void> {
  const { workLimit, jobs } = program
    .name('npm run bench:steps --')
    .argument('<list>', 'a file of problem paths, relative to $TPTP')
    .option('--work-limit <N>', 'for each run', positiveNumber, 300_000)
    .option('-j, --jobs <N>', 'problems at a time', positiveNumber, availableParallelism())
    .parse()
    .opts<{ workLimit: number; jobs: number }>();
  const results = await measureAll(findProblems(program.args), workLimit, jobs);
  const header = ['', 'solved, off', 'solved, on', 'gained', 'lost', 'share of the time'];
  console.log(markdownTable([header, ...CONTRASTS.map((contrast) => rowFor(contrast, results))]));
}

if (isMainThread) void main().catch((error: Error) => program.error(error.message));
else parentPort?.on('message', (path: string) => parentPort?.postMessage(measure(path, workerData as number)));
