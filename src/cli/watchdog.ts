/**
 * Under a tight limit on address space, parc runs again as a child of this process, the watchdog, for two reasons.
 * The arenas of malloc take hundreds of megabytes at unpredictable times, and only a new process can turn them off. And
 * V8 aborts when one large allocation fails, after which only another process can print a status.
 *
 * The child prints everything itself and reports how far it has come, so that the watchdog can finish its output.
 */
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { outcomeOfFault } from '../library/fault';
import { ONE_ARENA } from '../library/node/address-space';
import type { CommandOutcome } from './outcome';
import { fallbackPresentation } from './output/layout';
import { printOutcome } from './output/printer';
import { printAndExit } from './print';
import { exitCodeAfter, onStopSignal, STOP_SIGNALS } from './signals';
import { HEAD_START, type WatchdogMessage } from './watched';

/** The signals with which Node and V8 die when they cannot get memory. */
const ABORTS: readonly NodeJS.Signals[] = ['SIGABRT', 'SIGTRAP', 'SIGILL', 'SIGSEGV', 'SIGBUS'];

/** Does what the command line says, and exits. */
export async function run(args: readonly string[]): Promise<never> {
  let presentation = fallbackPresentation(args);
  let isPrinting = false;
  let rest: string | undefined;
  let stop: CommandOutcome | undefined;
  onStopSignal((outcome) => (stop ??= outcome));
  try {
    const child = startParc(args);
    for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
    child.on('message', (message: WatchdogMessage) => {
      if (message.kind === 'parsed') presentation = message.presentation;
      else if (message.kind === 'decided') rest = message.rest;
      else isPrinting = true;
    });
    const [code, signal] = (await once(child, 'close')) as [number, null] | [null, NodeJS.Signals];
    const wasKilled = signal !== null && !ABORTS.includes(signal) && stop === undefined;
    // The child has printed its own ending, or somebody killed it who wants no more output.
    if (isPrinting || wasKilled) process.exit(signal === null ? code : exitCodeAfter(signal));
    // The child died while it printed the evidence for an answer. The answer still holds.
    if (rest !== undefined && signal === null) process.exit(code);
    if (rest !== undefined) return await printAndExit(rest, stop?.exitCode ?? 0);
    const comment = `Node failed under the limit on address space (ulimit -v or -d), with ${signal ?? `code ${code}`}.`;
    return await printOutcome(stop ?? { status: 'MemoryOut', comments: [comment] }, presentation);
  } catch (error) {
    return printOutcome(outcomeOfFault(error), presentation);
  }
}

function startParc(args: readonly string[]): ChildProcess {
  return fork(join(__dirname, 'parc.js'), args, {
    env: { ...process.env, ...ONE_ARENA, [HEAD_START]: String(process.uptime()) },
    stdio: [...descriptorsFor(args), 'ipc'],
  });
}

/** A shell passes `<(command)` as /dev/fd/N. The child can open that only if it inherits descriptor N. */
function descriptorsFor(args: readonly string[]): (number | 'ignore')[] {
  const paths = args.flatMap((arg) => /\/(dev|proc\/self)\/fd\/\d+$/.exec(arg)?.[0] ?? []).filter(existsSync);
  const open = [0, 1, 2, ...paths.map((path) => Number(path.split('/').at(-1)))];
  return Array.from({ length: Math.max(...open) + 1 }, (_, number) => (open.includes(number) ? number : 'ignore'));
}
