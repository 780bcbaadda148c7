import { setFlagsFromString } from 'node:v8';

/**
 * V8's optimiser takes about two seconds of processor time in a search. With a third of its usual inlining, and without
 * copying the first round of each loop, it takes much less, and the code is as fast. Call this after loading, since V8
 * takes cached bytecode only under unchanged flags.
 */
export function limitOptimiser(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
  setFlagsFromString('--no-turbo-loop-peeling');
}
