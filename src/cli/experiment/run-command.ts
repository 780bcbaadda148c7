/** What the commands on many problems have in common: help, error messages, signals and the exit. */
import { chalkStderr } from 'chalk';
import { type Command, CommanderError } from 'commander';
import { constants } from 'node:os';
import { ExperimentError } from '../../experiment/error';
import { escapeControls } from '../../experiment/report/table';
import { outcomeOfFault } from '../../library/fault';
import { exitCodeOf } from '../outcome';
import { printAndExit } from '../print';
import { exitCodeAfter, STOP_SIGNALS } from '../signals';
import { hasColour } from '../terminal';

export interface CommandOutput {
  readonly output: string;
  readonly exitCode: number;
}

/** Parses the arguments, does `work`, and exits. */
export async function runCommand(
  command: Command,
  args: readonly string[],
  work: () => Promise<CommandOutput>,
): Promise<never> {
  // Node's own handler would exit with 1, which for these commands means a wrong answer.
  process.on('uncaughtException', (error) => fail(error, command.name()));
  let help = '';
  command.exitOverride().configureOutput({ writeOut: (part) => (help += part), writeErr: () => undefined });
  try {
    command.helpOption('-h, --help', 'print this help').parse(args, { from: 'user' });
    const { output, exitCode } = await work();
    return await printAndExit(output, exitCode);
  } catch (error) {
    return error instanceof CommanderError && error.exitCode === 0
      ? printAndExit(help, 0)
      : fail(error, command.name());
  }
}

class Stopped extends Error {
  constructor(
    message: string,
    readonly exitCode: number,
  ) {
    super(message);
  }
}

/** A signal to parc aborts `work`, which can then clean up. A second one ends parc at once. */
export async function stoppable(work: (signal: AbortSignal) => Promise<void>, advice = ''): Promise<void> {
  const controller = new AbortController();
  // SIGXCPU and SIGALRM mean Timeout when proving, but here they interrupt the run like any other signal.
  for (const name of STOP_SIGNALS.filter((known) => known in constants.signals)) {
    const exitCode = exitCodeAfter(name);
    process.on(name, () => {
      if (controller.signal.aborted) process.exit(exitCode);
      controller.abort(new Stopped(`Stopped by ${name}. ${advice}`.trim(), exitCode));
    });
  }
  try {
    await work(controller.signal);
    controller.signal.throwIfAborted();
  } catch (error) {
    // A failure to clean up matters more than the signal.
    throw controller.signal.aborted && !(error instanceof ExperimentError) ? controller.signal.reason : error;
  } finally {
    // Nothing is left to clean up, so a signal from now on ends parc at once.
    controller.abort();
  }
}

export function inRed(text: string): string {
  return hasColour(process.stderr) ? chalkStderr.red.bold(text) : text;
}

/** Escapes every control character in a message except its line ends. */
export function escapeLines(text: string): string {
  return text.split('\n').map(escapeControls).join('\n');
}

function fail(error: unknown, commandName: string): never {
  const exit = (message: string, exitCode: number): never => {
    console.error(escapeLines(message));
    process.exit(exitCode);
  };
  if (error instanceof CommanderError) {
    const message = `parc: ${error.message.replace(/^error: /, '')}\nSee '${commandName} --help'.`;
    return exit(message, exitCodeOf({ status: 'UsageError' }));
  }
  if (error instanceof ExperimentError) return exit(`parc: ${error.message}`, exitCodeOf({ status: 'InputError' }));
  if (error instanceof Stopped) return exit(`parc: ${error.message}`, error.exitCode);
  const { message, comments } = outcomeOfFault(error);
  return exit(message ?? `parc: ${comments?.join(' ')}`, exitCodeOf({ status: 'Error' }));
}
