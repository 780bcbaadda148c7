/** The process that `parc tune` starts: jobs as JSON on standard input, and a line of results for each. */
import { json } from 'node:stream/consumers';
import type { JobResult, TrialJob } from '../../experiment/tune/trials';
import { startWorker } from '../thread';

export async function run(): Promise<void> {
  try {
    const { jobs, megabytes } = (await json(process.stdin)) as { jobs: TrialJob[]; megabytes: number };
    const worker = startWorker('trial', megabytes || Infinity);
    worker.postMessage(jobs);
    worker.on('message', (result: JobResult) => process.stdout.write(`${JSON.stringify(result)}\n`));
    worker.on('error', fail);
  } catch (error) {
    fail(error as Error);
  }
}

function fail({ message }: Error): void {
  console.error(`parc trials, which only parc tune should start: ${message}`);
  process.exitCode = 3;
}
