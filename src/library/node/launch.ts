/** Starting a thread that stays within the limits on address space. */
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { OutOfAddressSpace } from '../fault';
import { freeAddressSpace } from './address-space';
import { reserveOf, resourcesFor, SMALLEST_ADDRESS_SPACE, type Stack } from './resources';

/** The interval is fixed, since a large array takes its address space in one step, however slowly memory fills. */
const WATCH_INTERVAL_MS = 10;

/** Throws `OutOfAddressSpace` if the thread does not fit. If it runs out later, it ends with the same error. */
export function launch(path: string, memoryLimitMb: number, stack: Stack, options: WorkerOptions): Worker {
  const addressSpace = freeAddressSpace();
  if (addressSpace < SMALLEST_ADDRESS_SPACE) throw new OutOfAddressSpace(SMALLEST_ADDRESS_SPACE - addressSpace);
  const worker = new Worker(path, {
    ...options,
    resourceLimits: resourcesFor(memoryLimitMb, stack, addressSpace),
    // Do not pipe these to the process: that would delay the start, and only the main thread may print.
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
