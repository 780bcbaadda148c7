/** `parc batch`. It has a bundle of its own, which proving never loads. */
import { assertSameOptions, remainingProblems } from '../../experiment/batch/resume';
import { alarmOf, faultLines, statusTable, type Summed } from '../../experiment/batch/summary';
import { recordOf, tasksOf } from '../../experiment/batch/tasks';
import { RunFileWriter } from '../../experiment/batch/writer';
import { findProblems } from '../../experiment/problems/find';
import { textTable } from '../../experiment/report/formats/text';
import { visible } from '../../experiment/report/table';
import type { ResultListener } from '../../experiment/runner/task';
import { isSolved } from '../../experiment/status';
import { hasColour } from '../terminal';
import { batchCommand, type BatchRequest, requestOf } from './batch-command';
import { addProvingOptions, defaultJobs } from './options';
import { Progress } from './progress';
import { runnerAt } from './runners';
import { alarming, type Conclusion, runCommand, safeLines, stoppable } from './shell';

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
async function complete(problems: readonly string[], request: BatchRequest, file?: RunFileWriter): Promise<Summed[]> {
  const { method, options } = request;
  const records: Summed[] = [...(file?.earlier ?? [])];
  if (file) assertSameOptions(file.earlier, options, file.name);
  const remaining = file ? remainingProblems(problems, file.earlier, file.name) : problems;
  const tasks = tasksOf(
    remaining,
    method,
    records.map(({ path }) => path),
  );
  const done = records.length;
  if (file && done > 0) console.error(`Resuming ${visible(file.name)}: ${done} done, ${tasks.length} to do.`);

  const progress = new Progress({ total: done + tasks.length, done, solved: records.filter(isSolved).length });
  const onResult: ResultListener = (task, result) => {
    const record = recordOf(task, result, options);
    file?.add(record);
    records.push(record);
    progress.count(isSolved(record));
    if (alarmOf(record)) progress.notify(alarming(alarmLine(record)));
  };
  const runner = runnerAt(request, defaultJobs(method), file?.path, (text) => progress.notify(safeLines(text)));
  const advice = file ? 'The same command resumes the run.' : '';
  await stoppable((signal) => runner.run(tasks, onResult, signal), advice).finally(() => progress.stop());
  return records;
}

function alarmLine(record: Summed): string {
  return visible(`${record.path}: ${alarmOf(record)}`);
}

/** Alarms come last, where they do not scroll away, and include those of the sittings before. */
function conclude(records: readonly Summed[]): Conclusion {
  const table = textTable(statusTable(records), { colour: hasColour(process.stdout), width: Infinity });
  const alarms = records.filter(alarmOf).map(alarmLine);
  const remarks = [...faultLines(records).map(visible), ...alarms].map((line) => `${line}\n`).join('');
  return { output: remarks ? `${table}\n${remarks}` : table, exitCode: alarms.length > 0 ? 1 : 0 };
}
