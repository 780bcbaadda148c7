import { exitCodeOf } from './outcome';

type WriteError = NodeJS.ErrnoException | null | undefined;

/** Exits only when the reader has taken all of the text, or has gone away. */
export async function printAndExit(text: string, exitCode: number): Promise<never> {
  return exitAfter(await write(process.stdout, text), exitCode);
}

/** Exits after a write. A closed pipe is not an error, since the reader may only have wanted the status. */
export async function exitAfter(error: WriteError, exitCode: number): Promise<never> {
  if (!error || error.code === 'EPIPE') process.exit(exitCode);
  await write(process.stderr, `parc: cannot write the output: ${error.message}\n`);
  process.exit(exitCodeOf({ status: 'Error' }));
}

/** Resolves when the reader has taken the text. */
export function write(stream: NodeJS.WriteStream, text: string): Promise<WriteError> {
  return new Promise((resolve) => {
    stream.on('error', resolve).write(text, (error) => {
      // A failed write also emits an 'error' event later, which would be thrown if the listener were gone.
      if (!error) stream.off('error', resolve);
      resolve(error);
    });
  });
}
