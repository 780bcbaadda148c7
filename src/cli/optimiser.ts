import { setFlagsFromString } from 'node:v8';

/** For Node 20 and 24. The flag differs between versions of V8, which complains of one that it does not know. */
const PATIENCE_BY_VERSION: ReadonlyMap<number, string> = new Map([
  [11, '--interrupt-budget=300000'],
  [13, '--invocation-count-for-turbofan=40000'],
]);

/**
 * Left to itself, V8's optimiser takes about two seconds of processor time in a search, mostly for functions that are only
 * lukewarm. If it waits longer for a function, inlines little and does not copy the first round of each loop,
 * it takes much less, and the code is as fast. Call this after loading, since V8 takes cached bytecode only under unchanged
 * flags.
 */
export function limitOptimiser(): void {
  setFlagsFromString('--max-inlined-bytecode-size=60');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
  setFlagsFromString('--no-turbo-loop-peeling');
  const patience = PATIENCE_BY_VERSION.get(parseInt(process.versions.v8));
  if (patience !== undefined) setFlagsFromString(patience);
}
