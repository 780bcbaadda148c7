/** `parc batch`. It has a bundle of its own, which proving never loads. */
import { assertSameOptions, changesSince, remainingProblems } from '../../experiment/batch/resume';
import { alarmOf, faultLines, statusTable, type SummaryRecord } from '../../experiment/batch/summary';
import { recordOf, tasksOf } from '../../experiment/batch/tasks';
import { RunFileWriter } from '../../experiment/batch/writer';
import { type Build, BuildWatch } from '../../experiment/builds/build';
import { filesOfCommand } from '../../experiment/builds/files';
import { keepingToOneBuild } from '../../experiment/builds/runner';
import { ExperimentError } from '../../experiment/error';
import { findProblems } from '../../experiment/problems/find';
import { textTable } from '../../experiment/report/formats/text';
import { escapeControls } from '../../experiment/report/table';
import type { ResultListener } from '../../experiment/runner/task';
import { hasColour } from '../terminal';
import { batchCommand, type BatchRequest, requestOf } from './batch-command';
import { addProvingOptions, defaultJobs, filesOfParcWith } from './options';
import { showProgressBar } from './progress';
import { type CommandOutput, escapeLines, inRed, runCommand, stoppable } from './run-command';
import { createRunner } from './runners';

const OTHER_BUILD_ADVICE = 'Give another --out, or --mix-builds to go on all the same.';

export function run(args: readonly string[]): Promise<never> {
  const command = batchCommand();
  const given = addProvingOptions(command);
  return runCommand(command, args, async () => {
    const request = requestOf(command, given);
    const problems = findProblems(command.args);
    const file = request.out === undefined ? undefined : new RunFileWriter(request.out);
    process.on('exit', () => file?.close());
    return conclude(await complete(problems, request, file));
  });
}

/** Runs the problems that have no result yet, and returns all results. */
async function complete(
  problems: readonly string[],
  request: BatchRequest,
  file?: RunFileWriter,
): Promise<SummaryRecord[]> {
  const { template, options, mixBuilds } = request;
  const records: SummaryRecord[] = [...(file?.earlier ?? [])];
  if (file) assertSameOptions(file.earlier, options, file.name);
  const remaining = file ? remainingProblems(problems, file.earlier, file.name) : problems;
  const watch = new BuildWatch(template.prover ? filesOfCommand(template.prover) : filesOfParcWith(options));
  const caveat = file && reviewBuilds(file, watch.first, mixBuilds ?? remaining.length === 0);
  const donePaths = records.map(({ path }) => path);
  const tasks = tasksOf(remaining, template, donePaths);
  const done = records.length;
  if (file && done > 0) console.error(`Resuming ${escapeControls(file.name)}: ${done} done, ${tasks.length} to do.`);
  if (caveat) console.error(escapeControls(caveat));

  const progress = showProgressBar(records, tasks.length);
  const onResult: ResultListener = (task, result) => {
    const record = { ...recordOf(task, result, options), build: mixBuilds ? watch.current() : watch.first };
    file?.add(record);
    records.push(record);
    if (alarmOf(record)) progress.notify(inRed(alarmLine(record)));
  };
  const plain = createRunner(request, defaultJobs(template), file?.path, (text) => progress.notify(escapeLines(text)));
  const runner = mixBuilds ? plain : keepingToOneBuild(plain, watch, OTHER_BUILD_ADVICE);
  const advice = file ? 'The same command resumes the run.' : '';
  await stoppable((signal) => runner.run(tasks, onResult, signal), advice).finally(() => progress.stop());
  return records;
}

/** Throws if another build made the earlier results, unless `mayDiffer`. Returns a warning, if one is due. */
function reviewBuilds({ earlier, name }: RunFileWriter, now: Build, mayDiffer: boolean): string | undefined {
  const changes = changesSince(earlier, now);
  if (changes.length > 0) {
    const change = `${name} was made by another build: ${changes.join(' and ')} changed since.`;
    if (mayDiffer) return change;
    throw new ExperimentError(`${change}\n${OTHER_BUILD_ADVICE}`);
  }
  const isUnmarked = earlier.length > 0 && earlier.every(({ build }) => !build);
  return isUnmarked
    ? `${name} does not say which build made it, so a change of the prover cannot be noticed.`
    : undefined;
}

function alarmLine(record: SummaryRecord): string {
  return escapeControls(`${record.path}: ${alarmOf(record)}`);
}

/** Alarms are printed last, where they do not scroll away. A resumed run also repeats its earlier ones. */
function conclude(records: readonly SummaryRecord[]): CommandOutput {
  const table = textTable(statusTable(records), { colour: hasColour(process.stdout), width: Infinity });
  const alarms = records.filter(alarmOf).map(alarmLine);
  const remarks = [...faultLines(records).map(escapeControls), ...alarms].map((line) => `${line}\n`).join('');
  return { output: remarks ? `${table}\n${remarks}` : table, exitCode: alarms.length > 0 ? 1 : 0 };
}
