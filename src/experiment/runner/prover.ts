/** What running parc and running another prover have in common. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Launcher, LaunchOptions } from './launcher';
import { type Ending, signalOf } from './process';
import type { Result } from './task';

const STOP_SIGNALS = ['SIGTERM', 'SIGKILL', 'SIGINT', 'SIGHUP'];
const SHUTDOWN_MS = 500;

/**
 * A shutdown or a cancelled job signals every process, in no fixed order. If the prover comes first, its death says
 * nothing about the problem, so we wait for our own before taking it for a result.
 */
export async function runProver(
  launcher: Launcher,
  command: readonly string[],
  options: LaunchOptions,
): Promise<Ending> {
  const ending = await launcher.run(command, options);
  const stopped = !ending.exceeded && STOP_SIGNALS.includes(signalOf(ending) ?? '');
  if (stopped) await sleep(SHUTDOWN_MS);
  return ending;
}

/** For a prover that gave no status of its own. */
export function resultOfEnding(ending: Ending): Result {
  const { exceeded, exitCode, seconds, stderr } = ending;
  if (exceeded) return { status: exceeded, seconds };
  const how = signalOf(ending) ?? `exit code ${exitCode}`;
  const message = `The prover ended with ${how} and no SZS status. ${stderr}`.trim();
  return { status: exitCode === 0 ? 'Unknown' : 'Error', seconds, message };
}
