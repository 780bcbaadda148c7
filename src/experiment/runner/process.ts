/** Running a command under limits, so that nothing of it is left afterwards. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, ExperimentError, trying } from '../error';
import { HAS_SESSIONS, Session } from './session';
import type { TaskResult } from './task';

/** A shell's exit codes, which wrappers such as `env` and `timeout` share. */
const CANNOT_RUN = [126, 127];
const SIGNALLED = 128;

const WATCH_INTERVAL_MS = 50;
/** How long to wait for output after the exit. A daemon that the command left behind may hold the pipe open. */
const LAST_OUTPUT_MS = 2000;
const KEPT_ERROR_CHARACTERS = 1000;

export interface ProcessOptions {
  /** 0 means no limit. */
  readonly seconds: number;
  readonly megabytes?: number;
  readonly input?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly signal?: AbortSignal;
  readonly onStart?: (pid: number) => void;
  /** Receives standard output as it comes, instead of `stdout`. The command is held back until the promise settles. */
  readonly onOutput?: (text: string) => Promise<unknown>;
}

export interface ProcessExit {
  readonly exitCode: number;
  readonly exceeded?: 'Timeout' | 'MemoryOut';
  readonly seconds: number;
  readonly stdout: string;
  /** Only the last part of standard error is kept. */
  readonly stderr: string;
}

export async function runProcess(command: readonly string[], options: ProcessOptions): Promise<ProcessExit> {
  const { env, signal, input, onOutput } = options;
  signal?.throwIfAborted();
  const start = performance.now();
  const elapsed = (): number => Math.round(performance.now() - start) / 1000;
  const [program, ...args] = command;
  const child = trying(`run ${program}`, () =>
    spawn(program, args, { detached: HAS_SESSIONS, windowsHide: true, env }),
  );
  if (child.pid === undefined) throw cannotRun(command, causeOf((await once(child, 'error'))[0]));
  const session = new Session(child.pid);
  options.onStart?.(child.pid);
  const closed = new Promise((resolve) => child.on('close', resolve));
  const output = readOutput(child, onOutput);
  // The command need not read its input.
  child.stdin.on('error', () => undefined).end(input);

  let exceeded: ProcessExit['exceeded'];
  const watch = setInterval(() => {
    if (options.seconds > 0 && elapsed() >= options.seconds) exceeded ??= 'Timeout';
    else if (options.megabytes && session.megabytes() > options.megabytes) exceeded ??= 'MemoryOut';
    if (exceeded || signal?.aborted) session.kill();
  }, WATCH_INTERVAL_MS);
  const [code, killer] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  const seconds = elapsed();
  clearInterval(watch);
  session.kill();
  child.stdout.resume();
  await Promise.race([closed, sleep(LAST_OUTPUT_MS, undefined, { ref: false })]);
  for (const stream of child.stdio) stream?.destroy();

  signal?.throwIfAborted();
  const exitCode = code ?? SIGNALLED + constants.signals[killer];
  const stderr = output.stderr.trim();
  if (CANNOT_RUN.includes(exitCode) && !output.hasPrinted) throw cannotRun(command, stderr);
  return { exitCode, exceeded, seconds, stdout: output.stdout, stderr };
}

/** The fields of the result are updated as the child prints. */
function readOutput(
  child: ChildProcessWithoutNullStreams,
  onOutput: ProcessOptions['onOutput'],
): { stdout: string; stderr: string; hasPrinted: boolean } {
  const output = { stdout: '', stderr: '', hasPrinted: false };
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output.hasPrinted = true;
    if (!onOutput) return void (output.stdout += text);
    // Only a running command is held back. Once it has ended, the rest must be read before the pipe is closed.
    if ((child.exitCode ?? child.signalCode) === null) child.stdout.pause();
    void onOutput(text).then(() => child.stdout.resume());
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    output.stderr = (output.stderr + text).slice(-KEPT_ERROR_CHARACTERS);
  });
  return output;
}

function cannotRun([program]: readonly string[], cause: string): ExperimentError {
  return new ExperimentError(`Cannot run ${program}: ${cause || 'it ended as if a command were missing'}.`);
}

/** The signal that killed the command, if one did. */
export function signalOf({ exitCode }: ProcessExit): string | undefined {
  return Object.entries(constants.signals).find(([, number]) => SIGNALLED + number === exitCode)?.[0];
}

/** The result for a prover that printed no status of its own. */
export function resultOfExit(exit: ProcessExit): TaskResult {
  const { exceeded, exitCode, seconds, stderr } = exit;
  if (exceeded) return { status: exceeded, seconds };
  const how = signalOf(exit) ?? `exit code ${exitCode}`;
  const message = `The prover ended with ${how} and no SZS status. ${stderr}`.trim();
  return { status: exitCode === 0 ? 'Unknown' : 'Error', seconds, message };
}
