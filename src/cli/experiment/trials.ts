/**
 * Two kinds of process that parc starts for itself. `parc trials` reads tuning jobs as JSON on standard input, and
 * prints a line of results for each. `parc trials --guard` starts the provers for a runner.
 */
import { json } from 'node:stream/consumers';
import { GUARD_ARGUMENTS, serveAsGuard } from '../../experiment/runner/guard';
import type { TrialJob, TrialReply } from '../../experiment/tune/trials';
import { RestartableWorker } from '../../library/node/restartable-worker';
import { startWorker } from '../thread';

export async function run([mode]: readonly string[]): Promise<void> {
  try {
    if (mode === GUARD_ARGUMENTS[1]) return serveAsGuard();
    const { jobs, megabytes } = (await json(process.stdin)) as { jobs: TrialJob[]; megabytes: number };
    runJobs(jobs, megabytes || Infinity);
  } catch (error) {
    fail(error);
  }
}

/** A job that fills the stack starts over on a large one, and the jobs after it run there too. */
function runJobs(jobs: readonly TrialJob[], megabytes: number): void {
  let done = 0;
  const startRemaining = (): void => {
    if (done < jobs.length) worker.start();
    worker.post(jobs.slice(done));
  };
  const receive = ({ result, faults }: TrialReply): void => {
    if (faults.some((fault) => worker.needsLargeStack(fault))) return void worker.useLargeStack().then(startRemaining);
    process.stdout.write(`${JSON.stringify(result)}\n`);
    if (++done === jobs.length) void worker.stop();
  };
  const worker = new RestartableWorker((stack) => startWorker('trial', megabytes, stack), { receive, fail });
  startRemaining();
}

function fail(error: unknown): void {
  console.error(`parc trials, which only parc itself should start: ${(error as Error).message}`);
  process.exitCode = 3;
}
