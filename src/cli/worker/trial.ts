import { parentPort } from 'node:worker_threads';
import { runJob, type TrialJob } from '../../experiment/tune/trials';
import { clausify } from '../../preprocess/clausify';
import type { Problem } from '../../preprocess/problem';
import { readStatements } from './input';

parentPort?.once('message', async (jobs: readonly TrialJob[]) => {
  for (const job of jobs) {
    const read = async (): Promise<Problem> =>
      clausify(await readStatements({ problemPath: job.path, includeDirs: job.includeDirs }));
    parentPort?.postMessage(await runJob(job, read));
  }
});
