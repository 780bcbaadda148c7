/** Starting the worker thread, which then waits for its job. */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { DEFAULT_MEMORY_LIMIT_MB } from '../library/limits';
import { resourcesFor } from '../library/node/resources';
import type { Job } from './job';

const MEGABYTES_PER_CORE = 400;

/** The machine's, as far as the memory limit has room for them. */
export function defaultCores(memoryLimitMb: number): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor((memoryLimitMb || Infinity) / MEGABYTES_PER_CORE)));
}

export function jobKind([first]: readonly string[]): Job['kind'] {
  return first === 'check' || first === 'clausify' ? first : 'prove';
}

export function startWorker(kind: Job['kind'] | 'trial', memoryLimitMb: number): Worker {
  return new Worker(join(__dirname, 'parc.js'), {
    workerData: kind,
    resourceLimits: resourcesFor(memoryLimitMb),
    // Passing these on would delay the start, and standard output is the main thread's alone.
    stdout: true,
    stderr: true,
  });
}

/**
 * The worker for a command line that is not parsed yet. Nothing if it may set a memory limit, since a thread's heap
 * limit cannot be changed, or if no thread can be had, which the second attempt will report.
 */
export function startEarly(args: readonly string[]): Worker | undefined {
  if (args.some((arg) => /^--?m/.test(arg))) return undefined;
  try {
    return startWorker(jobKind(args), DEFAULT_MEMORY_LIMIT_MB);
  } catch {
    return undefined;
  }
}
