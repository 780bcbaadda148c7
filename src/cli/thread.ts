/** Starting the worker thread, which then waits for its job. */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Job } from './job';

export const DEFAULT_MEMORY_LIMIT_MB = 4096;

/** Address space only: a page of the stack counts as memory once recursion has reached it. */
const STACK_MB = 1024;
/**
 * V8 aborts the whole process when one large allocation crosses the heap limit, and an array or a Map that grows
 * briefly needs three times its size. With this much room, the memory limit always comes first.
 */
const HEAP_PER_MEMORY_LIMIT = 3;
const SMALLEST_HEAP_MB = 256;
const LARGEST_HEAP_MB = 2 ** 18;

const MEGABYTES_PER_CORE = 400;

/** The machine's, as far as the memory limit has room for them. */
export function defaultCores(memoryLimitMb: number): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor((memoryLimitMb || Infinity) / MEGABYTES_PER_CORE)));
}

export function jobKind([first]: readonly string[]): Job['kind'] {
  return first === 'check' || first === 'clausify' ? first : 'prove';
}

export function startWorker(kind: Job['kind'] | 'trial', memoryLimitMb: number): Worker {
  const heap = Math.max(SMALLEST_HEAP_MB, Math.min(HEAP_PER_MEMORY_LIMIT * memoryLimitMb, LARGEST_HEAP_MB));
  return new Worker(join(__dirname, 'parc.js'), {
    workerData: kind,
    resourceLimits: { stackSizeMb: STACK_MB, maxOldGenerationSizeMb: heap },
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
