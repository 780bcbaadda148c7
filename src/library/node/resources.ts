/** What a thread that reads and searches may reserve. All sizes are in megabytes. */
import type { ResourceLimits } from 'node:worker_threads';

/** Windows commits a whole stack at once, and `ulimit` counts it, so only a job that needs the large one gets it. */
const STACKS = { modest: 16, large: 1024 } as const;
export type Stack = keyof typeof STACKS;
const LARGEST_STACK_SHARE = 1 / 4;

/**
 * V8 aborts the whole process when one large allocation crosses the heap limit, and an array or a Map that grows
 * briefly needs three times its size. With a heap this much larger, parc's own memory limit is always reached first.
 */
const HEAP_PER_MEMORY_LIMIT = 3;
const SMALLEST_HEAP = 256;
const LARGEST_HEAP = 2 ** 18;

/** The space for compiled code. A search needs a few megabytes, but V8 would reserve up to 512. */
const CODE = 24;
/** A collection may move all of the young generation at once, so it has to fit into the reserve. */
const YOUNG_SHARE = 1 / 16;
const SMALLEST_YOUNG = 6;
const LARGEST_YOUNG = 48;

/** V8 aborts when it cannot map a page, so a thread is stopped while this share of its address space is still free. */
const RESERVE_SHARE = 1 / 6;
const SMALLEST_RESERVE = 24;

/** With less address space than this, a thread might abort while it starts. */
export const SMALLEST_ADDRESS_SPACE = STACKS.modest + CODE + 2 * SMALLEST_RESERVE;

/** `addressSpace` is what is free before the thread starts. */
export function resourcesFor(memoryLimit: number, stack: Stack, addressSpace: number): ResourceLimits {
  // V8 collects more eagerly near the heap limit, which keeps garbage from filling the address space.
  const heap = Math.min(HEAP_PER_MEMORY_LIMIT * memoryLimit, addressSpace);
  const always = {
    stackSizeMb: within(STACKS.modest, addressSpace * LARGEST_STACK_SHARE, STACKS[stack]),
    maxOldGenerationSizeMb: within(SMALLEST_HEAP, heap, LARGEST_HEAP),
  };
  if (addressSpace === Infinity) return always;
  const young = within(SMALLEST_YOUNG, addressSpace * YOUNG_SHARE, LARGEST_YOUNG);
  return { ...always, codeRangeSizeMb: CODE, maxYoungGenerationSizeMb: young };
}

export function reserveOf(addressSpace: number): number {
  return Math.max(SMALLEST_RESERVE, addressSpace * RESERVE_SHARE);
}

function within(least: number, value: number, most: number): number {
  return Math.floor(Math.max(least, Math.min(value, most)));
}
