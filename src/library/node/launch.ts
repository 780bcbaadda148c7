/** Starting a thread that stays within the limits on address space. */
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { OutOfRoom } from '../fault';
import { reserveOf, resourcesFor, SMALLEST_ROOM, type Stack } from './resources';
import { freeRoom } from './room';

/** An array is mapped in one step, so the room cannot be predicted from how fast memory fills. */
const WATCH_INTERVAL_MS = 10;

/** Throws `OutOfRoom` if the thread does not fit. One that comes to fill the room ends with that as its error. */
export function launch(path: string, memoryLimitMb: number, stack: Stack, options: WorkerOptions): Worker {
  const room = freeRoom();
  if (room < SMALLEST_ROOM) throw new OutOfRoom(SMALLEST_ROOM - room);
  const worker = new Worker(path, {
    ...options,
    resourceLimits: resourcesFor(memoryLimitMb, stack, room),
    // Passing these on would delay the start, and standard output is the main thread's alone.
    stdout: true,
    stderr: true,
  });
  if (room < Infinity) watchRoom(worker, reserveOf(room));
  return worker;
}

function watchRoom(worker: Worker, reserve: number): void {
  const timer = setInterval(() => {
    if (freeRoom() >= reserve) return;
    clearInterval(timer);
    void worker.terminate();
    worker.emit('error', new OutOfRoom());
  }, WATCH_INTERVAL_MS).unref();
  worker.on('exit', () => clearInterval(timer));
}
