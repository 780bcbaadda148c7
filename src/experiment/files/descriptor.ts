/** Blocking on a descriptor, even if the parent process left it non-blocking. */
import { writeSync } from 'node:fs';
import { codeOf } from '../error';

const RETRY_MILLISECONDS = 5;

export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Writes at `position`, or else at the descriptor's current offset. */
export function writeAll(descriptor: number, bytes: Buffer, position?: number): void {
  for (let done = 0; done < bytes.length;) {
    const at = position === undefined ? null : position + done;
    done += whenReady(() => writeSync(descriptor, bytes, done, bytes.length - done, at));
  }
}
