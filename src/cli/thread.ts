/** Starting the worker thread, which then waits for its job. */
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { DEFAULT_MEMORY_LIMIT_MB } from '../library/limits';
import { launch } from '../library/node/launch';
import type { Stack } from '../library/node/resources';
import type { Job } from './job';

export function jobKind([first]: readonly string[]): Job['kind'] {
  return first === 'check' || first === 'clausify' ? first : 'prove';
}

export function startWorker(kind: Job['kind'] | 'trial', memoryLimitMb: number, stack: Stack): Worker {
  return launch(join(__dirname, 'parc.js'), memoryLimitMb, stack, { workerData: kind });
}

/**
 * Starts the worker before the command line is parsed. Returns undefined if an argument may set the memory limit, since
 * a thread's heap limit cannot be changed later, or if starting fails, which the regular start will report.
 */
export function startEarly(args: readonly string[]): Worker | undefined {
  if (args.some((arg) => /^--?m/.test(arg))) return undefined;
  try {
    return startWorker(jobKind(args), DEFAULT_MEMORY_LIMIT_MB, 'modest');
  } catch {
    return undefined;
  }
}
