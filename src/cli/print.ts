/** Standard output and standard error. */
import { comment, formatDot, formatJson, formatTptp, type Presentation } from './format';
import type { TraceMessage } from './job';
import { exitCodeOf, type Outcome } from './outcome';
import { paintedStatus } from './terminal';

export async function printOutcome(outcome: Outcome, presentation: Presentation): Promise<never> {
  const seconds = process.uptime();
  const format = presentation.proofFormat === 'dot' && outcome.proof !== undefined ? formatDot : formatTptp;
  const text = presentation.json
    ? formatJson(outcome, presentation, seconds)
    : format(outcome, presentation, seconds, await paintedStatus(outcome));
  if (outcome.message !== undefined) await write(process.stderr, `${outcome.message.trimEnd()}\n`);
  return printAndExit(text, exitCodeOf(outcome));
}

/** Exits only when the reader has taken all of the text, or has gone away. */
export async function printAndExit(text: string, exitCode: number): Promise<never> {
  const error = await write(process.stdout, text);
  if (!error || error.code === 'EPIPE') process.exit(exitCode);
  await write(process.stderr, `parc: cannot write the output: ${error.message}\n`);
  process.exit(exitCodeOf({ status: 'Error' }));
}

function write(stream: NodeJS.WriteStream, text: string): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve) => stream.on('error', resolve).write(text, resolve));
}

/** Returns the function that prints a part of the trace. `onClosed` is called if the reader has gone away. */
export function tracePrinter(presentation: Presentation, onClosed: () => void): (message: TraceMessage) => void {
  // JSON and a graph have no room for it.
  const stream = presentation.json || presentation.proofFormat === 'dot' ? process.stderr : process.stdout;
  stream.on('error', onClosed);
  return ({ lines, backlog }) =>
    void stream.write(lines.map(comment).join(''), () => {
      Atomics.sub(backlog, 0, 1);
      Atomics.notify(backlog, 0);
    });
}
