/** Standard output and standard error. */
import { formatJson, formatTptp, type Presentation } from './format';
import { exitCodeOf, type Outcome } from './outcome';
import { paintedStatus } from './terminal';

export async function printOutcome(outcome: Outcome, presentation: Presentation): Promise<never> {
  const seconds = process.uptime();
  const text = presentation.json
    ? formatJson(outcome, presentation, seconds)
    : formatTptp(outcome, presentation, seconds, await paintedStatus(outcome));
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
