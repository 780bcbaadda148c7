/** Each part of partial redundancy on and off: the problems that it gains and loses, the work, and its share of the time. */
import { Option, program } from 'commander';
import { markdownTable } from 'markdown-table';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { positiveNumber } from '../../src/cli/commands';
import { findProblems } from '../../src/experiment/problems/find';
import { readHeader } from '../../src/experiment/problems/header';
import { contradicts } from '../../src/experiment/status';
import { CONTRAST_HEADER, contrastRow, type Pair } from '../contrast';
import { measure, type Measurements, type Task } from './profile';
import { type Contrast, CONTRASTS } from './variants';

async function measureAll(paths: readonly string[], task: Task, jobs: number): Promise<Measurements[]> {
  const results: Measurements[] = [];
  const queue = paths.entries();
  const work = async (): Promise<void> => {
    const worker = new Worker(__filename, { workerData: task, resourceLimits: { stackSizeMb: 512 } });
    for (const [index, path] of queue) {
      worker.postMessage(path);
      [results[index]] = (await once(worker, 'message')) as [Measurements];
      const { expected } = readHeader(path);
      const wrong = task.specs.find((spec) => contradicts(results[index][spec].status, expected));
      if (wrong !== undefined) throw new Error(`Wrong answer on ${path} with ${wrong}`);
    }
    await worker.terminate();
  };
  await Promise.all(Array.from({ length: jobs }, work));
  return results;
}

function rowFor({ name, off, on }: Contrast, results: readonly Measurements[]): string[] {
  const total = (spec: string, part: 'redundancy' | 'search'): number =>
    results.reduce((sum, own) => sum + own[spec][part], 0);
  const share = (spec: string): number => (100 * total(spec, 'redundancy')) / total(spec, 'search');
  const pairs = results.map((own): Pair => [own[off], own[on]]);
  return [`\`${name}\``, ...contrastRow(pairs), `${(share(on) - share(off)).toFixed(1)}%`];
}

async function main(): Promise<void> {
  const { workLimit, jobs, rows } = program
    .name('npm run bench:steps --')
    .argument('<list>', 'a file of problem paths, relative to $TPTP')
    .option('--work-limit <N>', 'for each run', positiveNumber, 300_000)
    .option('-j, --jobs <N>', 'problems at a time', positiveNumber, availableParallelism())
    .addOption(new Option('--rows <NAME...>', 'only these').choices(CONTRASTS.map(({ name }) => name)))
    .parse()
    .opts<{ workLimit: number; jobs: number; rows?: string[] }>();
  const contrasts = CONTRASTS.filter(({ name }) => rows?.includes(name) ?? true);
  const specs = [...new Set(contrasts.flatMap(({ off, on }) => [off, on]))];
  const results = await measureAll(findProblems(program.args), { specs, workLimit }, jobs);
  const header = ['', ...CONTRAST_HEADER, 'share of the time'];
  console.log(markdownTable([header, ...contrasts.map((contrast) => rowFor(contrast, results))]));
}

if (isMainThread) void main().catch((error: Error) => program.error(error.message));
else parentPort?.on('message', (path: string) => parentPort?.postMessage(measure(path, workerData as Task)));
