#!/usr/bin/env node
/** The entry point of both threads. */
import { isMainThread, workerData } from 'node:worker_threads';
import { loadBundle } from './bundle';
import type * as Cli from './run';
import { startEarly } from './thread';

if (isMainThread) {
  // Starting a thread takes as long as starting Node, so the rest is loaded and the arguments are parsed meanwhile.
  const args = process.argv.slice(2);
  const early = startEarly(args);
  void (loadBundle('run') as typeof Cli).run(args, early);
} else {
  loadBundle(workerData as string);
}
