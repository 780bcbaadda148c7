/** Running a command under limits, so that nothing of it is left afterwards, even if this process is killed. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, ExperimentError } from '../error';
import { Session } from './session';

/**
 * Descriptor 3 is a pipe from us, which closes when we die in whatever way; the guard then kills its session. The
 * command comes as the script's arguments, so the shell never reads it as code.
 */
const GUARDED = `{ read -r _ <&3; pkill -KILL -s $$; kill -KILL 0; } >/dev/null 2>&1 &
(exec "$@" 3<&-)
code=$?
kill $!; wait $! 2>/dev/null
exit $code`;

/** A shell's exit codes. */
const CANNOT_RUN = [126, 127];
const SIGNALLED = 128;

const WATCH_INTERVAL_MS = 50;
/** A daemon that the command left behind may hold its output open for ever. */
const LAST_OUTPUT_MS = 2000;
const KEPT_ERROR_CHARACTERS = 1000;

export interface ProcessOptions {
  /** 0 means no limit. */
  readonly seconds: number;
  readonly megabytes?: number;
  readonly input?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly signal?: AbortSignal;
  /** Takes standard output as it comes. Otherwise it is collected. */
  readonly onOutput?: (text: string) => void;
}

export interface Ending {
  readonly exitCode: number;
  readonly exceeded?: 'Timeout' | 'MemoryOut';
  readonly seconds: number;
  readonly stdout: string;
  /** Only its end. */
  readonly stderr: string;
}

export async function runProcess(command: readonly string[], options: ProcessOptions): Promise<Ending> {
  const { env, signal, input } = options;
  signal?.throwIfAborted();
  const start = performance.now();
  const elapsed = (): number => Math.round(performance.now() - start) / 1000;
  const stdio = Array<'pipe'>(4).fill('pipe');
  const child = spawn('/bin/sh', ['-c', GUARDED, 'sh', ...command], { detached: true, env, stdio });
  if (child.pid === undefined) throw cannotRun(command, causeOf((await once(child, 'error'))[0]));
  const session = new Session(child.pid);
  const closed = new Promise((resolve) => child.on('close', resolve));

  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', options.onOutput ?? ((text: string) => (stdout += text)));
  child.stderr
    .setEncoding('utf8')
    .on('data', (text: string) => (stderr = (stderr + text).slice(-KEPT_ERROR_CHARACTERS)));
  // The command need not read its input.
  child.stdin.on('error', () => undefined).end(input);

  let exceeded: Ending['exceeded'];
  const watch = setInterval(() => {
    if (options.seconds > 0 && elapsed() >= options.seconds) exceeded ??= 'Timeout';
    else if (options.megabytes && session.megabytes() > options.megabytes) exceeded ??= 'MemoryOut';
    if (exceeded || signal?.aborted) session.kill();
  }, WATCH_INTERVAL_MS);
  const [code, killer] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  const seconds = elapsed();
  clearInterval(watch);
  session.kill();
  await Promise.race([closed, sleep(LAST_OUTPUT_MS, undefined, { ref: false })]);
  for (const stream of child.stdio) stream?.destroy();

  signal?.throwIfAborted();
  const exitCode = code ?? SIGNALLED + constants.signals[killer];
  if (CANNOT_RUN.includes(exitCode) && stdout === '')
    throw cannotRun(command, stderr.replace(/^sh: .*exec: /, '').trim());
  return { exitCode, exceeded, seconds, stdout, stderr: stderr.trim() };
}

function cannotRun([program]: readonly string[], cause: string): ExperimentError {
  return new ExperimentError(`Cannot run ${program}: ${cause || 'it ended as if a command were missing'}.`);
}

/** The signal that killed the command, if one did. */
export function signalOf({ exitCode }: Ending): string | undefined {
  return Object.entries(constants.signals).find(([, number]) => SIGNALLED + number === exitCode)?.[0];
}
