/** What `ulimit -v` and `ulimit -d` leave of the address space. All sizes are in megabytes. */
import { MEGABYTE } from '../limits';
import { readProc } from './proc';

/**
 * glibc reserves an arena of 64 MB for each thread when that first allocates, which V8's four helpers may do at any
 * time. An arena is not writable until it is used, so it does not count as data.
 */
const ARENAS_TO_COME_MB = 4 * 64;

/** A process that starts with this in its environment reserves no further arenas. */
export const ONE_ARENA = { MALLOC_ARENA_MAX: '1' } as const;

/** May be negative. It is `Infinity` without a limit, and on systems other than Linux, where we cannot read one. */
export function freeAddressSpace(): number {
  const limits = process.platform === 'linux' ? readProc('self', 'limits') : '';
  const addressLimit = numberAfter('Max address space', limits) ?? Infinity;
  const dataLimit = numberAfter('Max data size', limits) ?? Infinity;
  if (addressLimit === Infinity && dataLimit === Infinity) return Infinity;
  const status = readProc('self', 'status');
  const left = (limit: number, field: string): number => (limit - 1024 * (numberAfter(field, status) ?? 0)) / MEGABYTE;
  const arenas = process.env.MALLOC_ARENA_MAX === ONE_ARENA.MALLOC_ARENA_MAX ? 0 : ARENAS_TO_COME_MB;
  return Math.min(left(addressLimit, 'VmSize:') - arenas, left(dataLimit, 'VmData:'));
}

/** Returns undefined for `unlimited`. On a line of limits the first number is the soft one, which is what counts. */
function numberAfter(label: string, text: string): number | undefined {
  const start = text.indexOf(label);
  const value = start < 0 ? NaN : parseInt(text.slice(start + label.length), 10);
  return Number.isNaN(value) ? undefined : value;
}
