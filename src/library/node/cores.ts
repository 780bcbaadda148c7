/** How many threads search side by side. */
import { availableParallelism } from 'node:os';
import { freeAddressSpace } from './address-space';

/** With less for each, threads take from each other what one of them needs to get anywhere. */
const MEGABYTES_PER_CORE = 400;
/** A user who names a number of cores gets them until each has only this much. */
const LEAST_MEGABYTES_PER_CORE = 200;

/** The machine's, as far as the memory limit and the address space have room for them. */
export function defaultCores(memoryLimitMb: number): number {
  return atMost(availableParallelism(), Math.min(memoryLimitMb || Infinity, freeAddressSpace()) / MEGABYTES_PER_CORE);
}

export function coresThatFit(wanted: number): number {
  return atMost(wanted, freeAddressSpace() / LEAST_MEGABYTES_PER_CORE);
}

function atMost(cores: number, bound: number): number {
  return Math.max(1, Math.min(cores, Math.floor(bound)));
}
