/** Starting a thread that stays within the limits on address space. */
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { OutOfAddressSpace } from '../fault';
import { reserveOf, resourcesFor, SMALLEST_ADDRESS_SPACE, type Stack } from './resources';
import { freeAddressSpace } from './address-space';

/** An array is mapped in one step, so the addressSpace cannot be predicted from how fast memory fills. */
const WATCH_INTERVAL_MS = 10;

/** Throws `OutOfAddressSpace` if the thread does not fit. One that comes to fill the addressSpace ends with that as its error. */
export function launch(path: string, memoryLimitMb: number, stack: Stack, options: WorkerOptions): Worker {
  const addressSpace = freeAddressSpace();
  if (addressSpace < SMALLEST_ADDRESS_SPACE) throw new OutOfAddressSpace(SMALLEST_ADDRESS_SPACE - addressSpace);
  const worker = new Worker(path, {
    ...options,
    resourceLimits: resourcesFor(memoryLimitMb, stack, addressSpace),
    // Passing these on would delay the start, and standard output is the main thread's alone.
    stdout: true,
    stderr: true,
  });
  if (addressSpace < Infinity) watchAddressSpace(worker, reserveOf(addressSpace));
  return worker;
}

function watchAddressSpace(worker: Worker, reserve: number): void {
  const timer = setInterval(() => {
    if (freeAddressSpace() >= reserve) return;
    clearInterval(timer);
    void worker.terminate();
    worker.emit('error', new OutOfAddressSpace());
  }, WATCH_INTERVAL_MS).unref();
  worker.on('exit', () => clearInterval(timer));
}
