/** `parc regress`. It has a bundle of its own, which proving never loads. */
import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { type NewRecord, recordOf, tasksOf } from '../../experiment/batch/tasks';
import { BuildWatch } from '../../experiment/builds/build';
import { keepingToOneBuild } from '../../experiment/builds/runner';
import { findProblems } from '../../experiment/problems/find';
import { locateProblems, placeIn, portableName, readBaseline, writeBaseline } from '../../experiment/regress/baseline';
import { compareWithBaseline, entryOf, totalWork } from '../../experiment/regress/compare';
import { escapeControls } from '../../experiment/report/table';
import type { RunOptions } from '../../experiment/run-file';
import { LocalRunner } from '../../experiment/runner/local';
import type { ResultListener } from '../../experiment/runner/task';
import { nodeCommand } from '../bundle';
import { decimalNumber, positiveNumber } from '../commands';
import { addProvingOptions, assertCheckable, defaultJobs, filesOfParcWith, JOBS_HELP, templateOf } from './options';
import { showProgressBar } from './progress';
import { type CommandOutput, runCommand, stoppable } from './run-command';

interface RegressFlags {
  readonly update?: true;
  readonly maxGrowth: number;
  readonly check?: true;
  readonly jobs?: number;
}

/** A baseline has no time limit, so that a slow machine gets the same results. */
const NEW_BASELINE_OPTIONS = { 'work-limit': 1_000_000, 'time-limit': 0 };

export function run(args: readonly string[]): Promise<never> {
  const command = new Command('parc regress')
    .description('Run the problems of a baseline, and fail on a lost problem, a wrong answer or a growth in work.')
    .argument('<baseline>', 'a JSON file of options, statuses and work counts')
    .argument('[path...]', 'with --update, its new list of problems, given as to parc batch')
    .option('--update', 'write the results to the baseline, or create it')
    .option('--max-growth <PERCENT>', 'by how much the work on a problem may grow', decimalNumber, 10)
    .option('--check', 'verify each proof with parc check')
    .option('-j, --jobs <N>', JOBS_HELP, positiveNumber);
  const given = addProvingOptions(command, NEW_BASELINE_OPTIONS);
  return runCommand(command, args, () => regress(command, given));
}

async function regress(command: Command, given: RunOptions): Promise<CommandOutput> {
  const [file, ...paths] = command.args;
  const flags = command.opts<RegressFlags>();
  if (paths.length > 0 && !flags.update)
    command.error('problems are named only with --update; the baseline has the list');
  if (paths.length === 0 && !existsSync(file))
    command.error(`there is no ${file}; create it with --update and its problems`);
  const baseline = existsSync(file) ? readBaseline(file) : undefined;
  if (baseline) assertUsable(baseline.options, file);
  const options = { ...NEW_BASELINE_OPTIONS, ...baseline?.options, ...given };
  if (flags.check) assertCheckable(options);
  if (templateOf(options).cores > 1) command.error('a run on several cores does not repeat exactly; use --jobs');
  const names =
    baseline && paths.length === 0
      ? locateProblems(baseline, file)
      : new Map(findProblems(paths).map((path) => [path, portableName(path, file)]));

  const records = await runAll([...names.keys()], options, flags);
  const results = [...names].map(([path, name]) => {
    const record = records.get(path) as NewRecord;
    const before = baseline?.problems[name];
    return { name, before, now: entryOf(record), ...compareWithBaseline(record, before, flags.maxGrowth) };
  });

  const fails = ({ kind }: { kind: string }): boolean => kind === 'broken' || (kind === 'worse' && !flags.update);
  const failed = results.filter(fails).length;
  const lines = results
    .filter(({ kind }) => kind !== 'same')
    .map((result) => `${fails(result) ? 'FAILED' : result.kind.padEnd(6)}  ${result.name}: ${result.text}`);
  if (baseline) lines.push(totalWork(results));
  if (flags.update && failed === 0) {
    writeBaseline(file, { options, problems: Object.fromEntries(results.map(({ name, now }) => [name, now])) });
  }
  if (flags.update) lines.push(failed === 0 ? `Wrote ${file}.` : `Did not write ${file}.`);
  lines.push(`${results.length - failed} passed, ${failed} failed`);
  return { output: lines.map((line) => `${escapeControls(line)}\n`).join(''), exitCode: failed > 0 ? 1 : 0 };
}

/** Each option is first checked alone, so that an error can name its line in the file. */
function assertUsable(options: RunOptions, file: string): void {
  for (const [name, value] of Object.entries(options))
    templateOf({ [name]: value }, () => placeIn(file, 'options', name));
  templateOf(options, () => placeIn(file, 'options'));
}

async function runAll(
  paths: readonly string[],
  options: RunOptions,
  { check, jobs }: RegressFlags,
): Promise<Map<string, NewRecord>> {
  const template = { ...templateOf(options), check };
  const records: NewRecord[] = [];
  const progress = showProgressBar(records, paths.length);
  const onResult: ResultListener = (task, result) => void records.push(recordOf(task, result, options));
  const local = new LocalRunner(nodeCommand('parc'), jobs ?? defaultJobs(template));
  const runner = keepingToOneBuild(local, new BuildWatch(filesOfParcWith(options)), 'Start it again.');
  await stoppable((signal) => runner.run(tasksOf(paths, template), onResult, signal)).finally(() => progress.stop());
  return new Map(records.map((record) => [record.path, record]));
}
