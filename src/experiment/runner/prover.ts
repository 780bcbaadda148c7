/** What running parc and running another prover have in common. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Launcher, LaunchOptions } from './launcher';
import { type ProcessExit, signalOf } from './process';
import type { TaskResult } from './task';

const SHUTDOWN_SIGNALS = ['SIGTERM', 'SIGKILL', 'SIGINT', 'SIGHUP'];
const SHUTDOWN_MS = 500;

/**
 * A shutdown or a cancelled job signals every process, in no fixed order. If the prover comes first, its death says
 * nothing about the problem, so we wait for our own before taking it for a result.
 */
export async function runProver(
  launcher: Launcher,
  command: readonly string[],
  options: LaunchOptions,
): Promise<ProcessExit> {
  const exit = await launcher.run(command, options);
  const stopped = !exit.exceeded && SHUTDOWN_SIGNALS.includes(signalOf(exit) ?? '');
  if (stopped) await sleep(SHUTDOWN_MS);
  return exit;
}

/** For a prover that gave no status of its own. */
export function resultOfExit(exit: ProcessExit): TaskResult {
  const { exceeded, exitCode, seconds, stderr } = exit;
  if (exceeded) return { status: exceeded, seconds };
  const how = signalOf(exit) ?? `exit code ${exitCode}`;
  const message = `The prover ended with ${how} and no SZS status. ${stderr}`.trim();
  return { status: exitCode === 0 ? 'Unknown' : 'Error', seconds, message };
}
