/** Makes a worker wait for a slow reader of the output, so that unprinted text cannot pile up in memory. */

const LONGEST_BACKLOG = 4;

/** One shared integer: the number of a worker's messages that the main thread has not printed yet. */
export type Backlog = Int32Array;

export function emptyBacklog(): Backlog {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Called by the worker before it sends a message. Blocks while the backlog is full. */
export function addToBacklog(backlog: Backlog): void {
  while (Atomics.load(backlog, 0) >= LONGEST_BACKLOG) Atomics.wait(backlog, 0, LONGEST_BACKLOG);
  Atomics.add(backlog, 0, 1);
}

/** Called by the main thread when it has printed a message. */
export function takeFromBacklog(backlog: Backlog): void {
  Atomics.sub(backlog, 0, 1);
  Atomics.notify(backlog, 0);
}
