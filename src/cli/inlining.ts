import { setFlagsFromString } from 'node:v8';

/**
 * V8's optimiser takes about two seconds of processor time in a search. With a third of its usual inlining it takes much
 * less, and the code is as fast. Call it after loading, since V8 takes cached bytecode only under unchanged flags.
 */
export function limitInlining(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
}
