/** Runs a task of tuning. If a job crashes the process, it is recorded as failed and a new process runs the rest. */
import { parseJson } from '../files/json';
import type { JobResult, TrialJob } from '../tune/trials';
import type { Launcher } from './launcher';
import { resultOfExit } from './process';
import type { Task, TaskResult } from './task';

export async function runTrials(task: Task, jobs: readonly TrialJob[], launcher: Launcher): Promise<TaskResult> {
  const { seconds, megabytes } = task;
  const results: JobResult[] = [];
  const start = performance.now();
  while (results.length < jobs.length) {
    const input = JSON.stringify({ jobs: jobs.slice(results.length), megabytes });
    const exit = await launcher.run([...launcher.parc, 'trials'], { seconds, megabytes, input });
    for (const result of exit.stdout.split('\n').map(parseJson)) if (result) results.push(result as JobResult);
    const { status, message } = resultOfExit(exit);
    if (results.length < jobs.length) results.push({ message: message ?? status, results: [] });
  }
  return { status: 'Success', seconds: (performance.now() - start) / 1000, jobs: results };
}
