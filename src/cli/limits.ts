import { outcomeOfFault, OutOfAddressSpace } from '../library/fault';
import { type Limits, MEGABYTE, outOfMemory, outOfTime } from '../library/limits';
import { freeAddressSpace } from '../library/node/address-space';
import type { CommandOutcome } from './outcome';

/** No thread fills memory faster than this, since each new page costs it a page fault. */
const FASTEST_GROWTH_MB_PER_MS = 8;
const LONGEST_PAUSE_MS = 100;

/**
 * Calls `onExceeded` once, as soon as a limit is passed. It checks more often the nearer the process is to a limit.
 * `bytesNeeded` count as used already, since they are about to be allocated in one step that cannot be interrupted.
 */
export function watchLimits(
  currentLimits: () => Limits,
  secondsLeft: () => number,
  onExceeded: (outcome: CommandOutcome) => void,
  bytesNeeded = 0,
): void {
  const limits = currentLimits();
  const millisecondsLeft = secondsLeft() * 1000;
  const megabytesLeft = limits.megabytes - (process.memoryUsage.rss() + bytesNeeded) / MEGABYTE;
  if (millisecondsLeft <= 0) {
    onExceeded(outOfTime(limits));
  } else if (megabytesLeft <= 0) {
    onExceeded(outOfMemory(limits));
  } else if (bytesNeeded > 0 && bytesNeeded / MEGABYTE > freeAddressSpace()) {
    onExceeded(outcomeOfFault(new OutOfAddressSpace()));
  } else {
    const pause = Math.min(millisecondsLeft, megabytesLeft / FASTEST_GROWTH_MB_PER_MS, LONGEST_PAUSE_MS);
    setTimeout(watchLimits, Math.ceil(pause), currentLimits, secondsLeft, onExceeded);
  }
}
