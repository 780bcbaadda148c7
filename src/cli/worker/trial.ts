import { parentPort } from 'node:worker_threads';
import { runJob, type TrialJob } from '../../experiment/tune/trials';
import type { Task } from '../../strategy/translated';
import { readProblemIn } from './input';

parentPort?.once('message', async (jobs: readonly TrialJob[]) => {
  for (const job of jobs) {
    const read = async (): Promise<Task> => (await readProblemIn({ ...job, problemPath: job.path })).task();
    parentPort?.postMessage(await runJob(job, read));
  }
});
