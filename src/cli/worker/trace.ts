import { send } from './serve';

const LINES_PER_MESSAGE = 200;
const LONGEST_BACKLOG = 4;

/** Sends the trace to the main thread. A slow reader holds the search up, so that no lines pile up in memory. */
export class TraceSender {
  private readonly lines: string[] = [];
  private readonly backlog = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

  add(line: string): void {
    if (this.lines.push(line) >= LINES_PER_MESSAGE) this.flush();
  }

  flush(): void {
    const { lines, backlog } = this;
    if (lines.length === 0) return;
    Atomics.add(backlog, 0, 1);
    send({ kind: 'trace', lines: lines.splice(0), backlog });
    Atomics.wait(backlog, 0, LONGEST_BACKLOG);
  }
}
