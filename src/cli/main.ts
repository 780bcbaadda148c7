#!/usr/bin/env node
/** The entry point of the main thread and of every worker thread. */
import { isMainThread, workerData } from 'node:worker_threads';
import { freeAddressSpace, ONE_ARENA } from '../library/node/address-space';
import type * as Cli from './run';
import { startEarly } from './thread';
import { isWatched } from './watched';

/** Commands that do not work on one problem. Each has a bundle of its name. */
const OTHER_COMMANDS = ['batch', 'regress', 'report', 'tune', 'trials', 'playground'];

/** With this much address space, a thread's reserve exceeds any one allocation of V8, so no watchdog is needed. */
const AMPLE_ADDRESS_SPACE_MB = 8192;

async function runWorkerThread(bundle: string): Promise<void> {
  const { loadBundle } = await import('./bundle');
  loadBundle(bundle);
  if (bundle === 'prove') (await import('./optimiser')).limitOptimiser();
}

async function runBundle(name: string, ...parameters: Parameters<typeof Cli.run>): Promise<void> {
  // Imported late, so that the modules of Node that it needs do not delay the start of a thread.
  const { loadBundle } = await import('./bundle');
  await (loadBundle(name) as typeof Cli).run(...parameters);
}

function runMainThread(args: readonly string[]): Promise<void> {
  const addressSpace = freeAddressSpace();
  // The processes that tuning starts have no watchdog to set this for them.
  if (args[0] === 'tune' && addressSpace < Infinity) Object.assign(process.env, ONE_ARENA);
  if (OTHER_COMMANDS.includes(args[0])) return runBundle(args[0], args.slice(1));
  if (addressSpace < AMPLE_ADDRESS_SPACE_MB && !isWatched() && !process.env.PARC_ONE_PROCESS)
    return runBundle('watchdog', args);
  // Starting a thread takes as long as starting Node, so the rest is loaded and the arguments are parsed meanwhile.
  return runBundle('run', args, addressSpace < AMPLE_ADDRESS_SPACE_MB ? undefined : startEarly(args));
}

void (isMainThread ? runMainThread(process.argv.slice(2)) : runWorkerThread(workerData as string));
