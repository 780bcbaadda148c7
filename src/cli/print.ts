/** Standard output and standard error. */
import { exitCodeOf } from './outcome';

type WriteError = NodeJS.ErrnoException | null | undefined;

/** Exits only when the reader has taken all of the text, or has gone away. */
export async function printAndExit(text: string, exitCode: number): Promise<never> {
  return exitAfter(await write(process.stdout, text), exitCode);
}

/** A reader that has gone away is no fault of parc's. */
export async function exitAfter(error: WriteError, exitCode: number): Promise<never> {
  if (!error || error.code === 'EPIPE') process.exit(exitCode);
  await write(process.stderr, `parc: cannot write the output: ${error.message}\n`);
  process.exit(exitCodeOf({ status: 'Error' }));
}

/** Resolves when the reader has taken the text. */
export function write(stream: NodeJS.WriteStream, text: string): Promise<WriteError> {
  return new Promise((resolve) => {
    stream.on('error', resolve).write(text, (error) => {
      // After a failure the event is still to come, and would be thrown if nothing listened.
      if (!error) stream.off('error', resolve);
      resolve(error);
    });
  });
}
