/** A slow reader holds the worker up, so that no text piles up in memory. */

const LONGEST_BACKLOG = 4;

/** Its one element counts the messages of a worker that are not printed yet. Both threads see it. */
export type Backlog = Int32Array;

export function emptyBacklog(): Backlog {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** For the worker. Blocks while the backlog is full. */
export function addToBacklog(backlog: Backlog): void {
  while (Atomics.load(backlog, 0) >= LONGEST_BACKLOG) Atomics.wait(backlog, 0, LONGEST_BACKLOG);
  Atomics.add(backlog, 0, 1);
}

/** For the main thread. */
export function takeFromBacklog(backlog: Backlog): void {
  Atomics.sub(backlog, 0, 1);
  Atomics.notify(backlog, 0);
}
