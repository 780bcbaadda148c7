import type { Worker } from 'node:worker_threads';
import { fallbackPresentation, parseArguments } from './arguments';
import { outcomeOfFault } from '../library/fault';
import { exitCodeOf } from './outcome';
import { printAndExit, printOutcome } from './print';
import { onStopSignal } from './signals';
import { supervise } from './supervise';
import { startWorker } from './thread';

/** How long a reader may take over the rest of the output once the user has asked parc to stop. */
const GRACE_MS = 200;

/** Does what the command line says, and exits. */
export async function run(args: readonly string[], early: Worker | undefined): Promise<never> {
  onStopSignal((outcome) => {
    if (outcome.status === 'User') setTimeout(() => process.exit(exitCodeOf(outcome)), GRACE_MS);
  });
  try {
    const invocation = parseArguments(args);
    if (invocation.kind === 'text') return printAndExit(invocation.text, 0);
    if (invocation.kind === 'misuse') {
      return printOutcome({ status: 'UsageError', message: invocation.message }, fallbackPresentation(args));
    }
    const { job, limits, presentation } = invocation;
    const worker = early ?? startWorker(job.kind, limits.megabytes);
    return await printOutcome(await supervise(worker, invocation), presentation);
  } catch (error) {
    return printOutcome(outcomeOfFault(error), fallbackPresentation(args));
  }
}
