import { parentPort } from 'node:worker_threads';
import { type JobResult, runJob, type TrialJob } from '../../experiment/tune/trials';
import { clausify } from '../../preprocess/clausify';
import { readStatements } from './input';

async function resultOf(job: TrialJob): Promise<JobResult> {
  try {
    return runJob(clausify(await readStatements({ problemPath: job.path, includeDirs: job.includeDirs })), job);
  } catch (error) {
    return { message: (error as Error).message, results: [] };
  }
}

parentPort?.once('message', async (jobs: readonly TrialJob[]) => {
  for (const job of jobs) parentPort?.postMessage(await resultOf(job));
});
