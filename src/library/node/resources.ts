import type { ResourceLimits } from 'node:worker_threads';

/** Address space only: a page of the stack counts as memory once recursion has reached it. */
const STACK_MB = 1024;
/**
 * V8 aborts the whole process when one large allocation crosses the heap limit, and an array or a Map that grows
 * briefly needs three times its size. With this much room, the memory limit always comes first.
 */
const HEAP_PER_MEMORY_LIMIT = 3;
const SMALLEST_HEAP_MB = 256;
const LARGEST_HEAP_MB = 2 ** 18;

/** For a thread that reads and searches. */
export function resourcesFor(memoryLimitMb: number): ResourceLimits {
  const heap = Math.max(SMALLEST_HEAP_MB, Math.min(HEAP_PER_MEMORY_LIMIT * memoryLimitMb, LARGEST_HEAP_MB));
  return { stackSizeMb: STACK_MB, maxOldGenerationSizeMb: heap };
}
