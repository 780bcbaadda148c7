/** Finding the SZS status in any prover's output, of any length. */
import { isAnswer } from '../status';

/** Only at the start of a line: a prover may echo a file name that holds these words. */
const STATUS_LINE = /^[%# \t]*SZS status[: \t]+(\w+)/gm;
const LONGEST_STATUS = 200;

/** A portfolio may print a status for each strategy. The first answer counts, or else the last status. */
export class StatusScanner {
  private status: string | undefined;
  private lineStart = '';

  add(text: string): void {
    const all = this.lineStart + text;
    const end = all.lastIndexOf('\n') + 1;
    this.lineStart = all.slice(end, end + LONGEST_STATUS);
    for (const [, status] of all.slice(0, end).matchAll(STATUS_LINE)) {
      if (!isAnswer(this.status ?? '')) this.status = status;
    }
  }

  finish(): string | undefined {
    this.add('\n');
    return this.status;
  }
}

export function statusIn(output: string): string | undefined {
  const scanner = new StatusScanner();
  scanner.add(output);
  return scanner.finish();
}
