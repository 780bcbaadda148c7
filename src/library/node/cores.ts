/** How many threads search side by side. */
import { availableParallelism } from 'node:os';
import { freeAddressSpace } from './address-space';

/** By default, each core needs this much memory. With less, threads starve each other and none gets far. */
const MEGABYTES_PER_CORE = 400;
/** A number of cores that the user asks for is reduced only if each would have less than this. */
const LEAST_MEGABYTES_PER_CORE = 200;

/** The machine's cores, or fewer if the memory limit or the address space is too small for that many. */
export function defaultCores(memoryLimitMb: number): number {
  return atMost(availableParallelism(), Math.min(memoryLimitMb || Infinity, freeAddressSpace()) / MEGABYTES_PER_CORE);
}

export function coresThatFit(wanted: number): number {
  return atMost(wanted, freeAddressSpace() / LEAST_MEGABYTES_PER_CORE);
}

function atMost(cores: number, bound: number): number {
  return Math.max(1, Math.min(cores, Math.floor(bound)));
}
