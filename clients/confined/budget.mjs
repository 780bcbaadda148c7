/** Dividing the address space that Node has left. All sizes are in megabytes. */

/** For a thread's compiled code. V8 would reserve up to 512. */
const CODE = 32;
const LARGEST_STACK = 1024;
const STACK_SHARE = 1 / 16;
/** parc watches resident memory, and a heap or an array that grows maps more than it has touched. */
const RESIDENT_SHARE = 3 / 4;
const SMALLEST_ROOM = 96;
const ROOM_PER_CORE = 400;

/**
 * Nothing if there is no room for one thread.
 * @param {number} room The address space that is still free.
 * @param {number} resident The memory in use already.
 * @param {number} mostCores
 */
export function divide(room, resident, mostCores) {
  if (room < SMALLEST_ROOM) return undefined;
  const cores = Math.max(1, Math.min(mostCores, Math.floor(room / ROOM_PER_CORE)));
  const stack = Math.min(LARGEST_STACK, Math.floor((room / cores) * STACK_SHARE));
  return {
    cores,
    memoryLimit: Math.floor(resident + (room - cores * (stack + CODE)) * RESIDENT_SHARE),
    threadLimits: { stackSizeMb: stack, codeRangeSizeMb: CODE },
  };
}
