/**
 * Running parc in a second process, under a tight limit on address space. Only a new process can do without the arenas
 * of malloc, which take hundreds of megabytes at no fixed time. And only from outside can a status be printed when one
 * large allocation fails, since V8 then aborts.
 */
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { outcomeOfFault } from '../library/fault';
import { ONE_ARENA } from '../library/node/address-space';
import { fallbackPresentation } from './fallback';
import { type WatchdogMessage, HEAD_START } from './watched';
import type { CommandOutcome } from './outcome';
import { printOutcome } from './output/printer';
import { printAndExit } from './print';
import { exitCodeAfter, onStopSignal, STOP_SIGNALS } from './signals';

/** How Node and V8 end when memory cannot be had. */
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
    const isKilled = signal !== null && !ABORTS.includes(signal) && stop === undefined;
    if (isPrinting || isKilled) process.exit(signal === null ? code : exitCodeAfter(signal));
    if (rest !== undefined)
      return await (signal === null ? process.exit(code) : printAndExit(rest, stop?.exitCode ?? 0));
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

/** A shell names `<(command)` by a descriptor, which Node would not pass on. */
function descriptorsFor(args: readonly string[]): (number | 'ignore')[] {
  const paths = args.flatMap((arg) => /\/(dev|proc\/self)\/fd\/\d+$/.exec(arg)?.[0] ?? []).filter(existsSync);
  const open = [0, 1, 2, ...paths.map((path) => Number(path.split('/').at(-1)))];
  return Array.from({ length: Math.max(...open) + 1 }, (_, number) => (open.includes(number) ? number : 'ignore'));
}
