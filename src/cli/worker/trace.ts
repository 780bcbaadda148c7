import { sendToPrint } from './serve';

const LINES_PER_MESSAGE = 200;

/** Sends the trace to the main thread. */
export class TraceSender {
  private readonly lines: string[] = [];

  add(line: string): void {
    if (this.lines.push(line) >= LINES_PER_MESSAGE) this.flush();
  }

  flush(): void {
    if (this.lines.length > 0) sendToPrint({ kind: 'trace', lines: this.lines.splice(0) });
  }
}
