import type { Worker } from 'node:worker_threads';
import { outcomeOfFault } from '../library/fault';
import { parseArguments } from './arguments';
import { exitCodeOf } from './outcome';
import { fallbackPresentation } from './output/layout';
import { printOutcome } from './output/printer';
import { printAndExit } from './print';
import { onStopSignal } from './signals';
import { supervise } from './supervise';
import { endWithWatchdog, tellWatchdog } from './watched';

/** How long a reader may take over the rest of the output once the user has asked parc to stop. */
const GRACE_MS = 200;

/** Does what the command line says, and exits. */
export async function run(args: readonly string[], early?: Worker): Promise<never> {
  onStopSignal((outcome) => {
    if (outcome.status === 'User') setTimeout(() => process.exit(exitCodeOf(outcome)), GRACE_MS);
  });
  endWithWatchdog();
  let presentation = fallbackPresentation(args);
  try {
    const invocation = parseArguments(args);
    if (invocation.kind === 'text') {
      await tellWatchdog({ kind: 'printing' });
      return printAndExit(invocation.text, 0);
    }
    if (invocation.kind === 'misuse')
      return printOutcome({ status: 'UsageError', message: invocation.message }, presentation);
    presentation = invocation.presentation;
    void tellWatchdog({ kind: 'parsed', presentation });
    return await supervise(early, invocation);
  } catch (error) {
    return printOutcome(outcomeOfFault(error), presentation);
  }
}
