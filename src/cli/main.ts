#!/usr/bin/env node
/** The entry point of both threads. */
import { isMainThread, workerData } from 'node:worker_threads';
import { freeRoom, ONE_ARENA } from '../library/node/room';
import { isGuarded } from './guarded';
import type * as Cli from './run';
import { startEarly } from './thread';

/** Commands that work on many problems. Each has a bundle of its name. */
const EXPERIMENTS = ['batch', 'regress', 'report', 'tune', 'trials'];

/** With this much address space, a thread's reserve is more than V8 allocates in one step, so no guard is needed. */
const AMPLE_ROOM_MB = 8192;

async function work(bundle: string): Promise<void> {
  const { loadBundle } = await import('./bundle');
  loadBundle(bundle);
  if (bundle === 'prove') (await import('./inlining')).limitInlining();
}

async function runBundle(name: string, ...parameters: Parameters<typeof Cli.run>): Promise<void> {
  // Imported late, so that the modules of Node that it needs do not delay the start of a thread.
  const { loadBundle } = await import('./bundle');
  await (loadBundle(name) as typeof Cli).run(...parameters);
}

function follow(args: readonly string[]): Promise<void> {
  const room = freeRoom();
  // The processes that tuning starts have no guard to set this for them.
  if (args[0] === 'tune' && room < Infinity) Object.assign(process.env, ONE_ARENA);
  if (EXPERIMENTS.includes(args[0])) return runBundle(args[0], args.slice(1));
  if (room < AMPLE_ROOM_MB && !isGuarded() && !process.env.PARC_ONE_PROCESS) return runBundle('guard', args);
  // Starting a thread takes as long as starting Node, so the rest is loaded and the arguments are parsed meanwhile.
  return runBundle('run', args, room < AMPLE_ROOM_MB ? undefined : startEarly(args));
}

void (isMainThread ? follow(process.argv.slice(2)) : work(workerData as string));
