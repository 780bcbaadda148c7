/**
 * The processes that parc starts for itself. One of `parc tune` takes jobs as JSON on standard input, and prints a line of
 * results for each. The other guards the provers of a runner.
 */
import { json } from 'node:stream/consumers';
import { GUARD_ARGUMENTS, serveAsGuard } from '../../experiment/runner/guard';
import type { JobResult, TrialJob } from '../../experiment/tune/trials';
import type { Stack } from '../../library/node/resources';
import { startWorker } from '../thread';

export async function run([mode]: readonly string[]): Promise<void> {
  try {
    if (mode === GUARD_ARGUMENTS[1]) return serveAsGuard();
    const { jobs, megabytes } = (await json(process.stdin)) as { jobs: TrialJob[]; megabytes: number };
    runJobs(jobs, megabytes || Infinity, 'modest');
  } catch (error) {
    fail(error as Error);
  }
}

/** A job that fills the modest stack starts over with the large one, and the rest follow it there. */
function runJobs(jobs: readonly TrialJob[], megabytes: number, stack: Stack): void {
  const worker = startWorker('trial', megabytes, stack);
  let done = 0;
  worker.postMessage(jobs);
  worker.on('error', fail);
  worker.on('message', (result: JobResult) => {
    if (stack === 'modest' && hasFilledStack(result)) {
      const ended = worker.removeAllListeners('message').terminate();
      ended.then(() => runJobs(jobs.slice(done), megabytes, 'large')).catch(fail);
    } else {
      done++;
      process.stdout.write(`${JSON.stringify(result)}\n`);
    }
  });
}

function hasFilledStack(result: JobResult): boolean {
  return [result, ...result.results].some(({ message }) => message?.includes('call stack'));
}

function fail({ message }: Error): void {
  console.error(`parc trials, which only parc itself should start: ${message}`);
  process.exitCode = 3;
}
