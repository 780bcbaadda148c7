/**
 * The processes that parc starts for itself. One of `parc tune` takes jobs as JSON on standard input, and prints a line of
 * results for each. The other guards the provers of a runner.
 */
import { json } from 'node:stream/consumers';
import { GUARD_ARGUMENTS, serveAsGuard } from '../../experiment/runner/guard';
import type { JobResult, TrialJob } from '../../experiment/tune/trials';
import { startWorker } from '../thread';

export async function run([mode]: readonly string[]): Promise<void> {
  try {
    if (mode === GUARD_ARGUMENTS[1]) return serveAsGuard();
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
  console.error(`parc trials, which only parc itself should start: ${message}`);
  process.exitCode = 3;
}
