import { constants } from 'node:os';
import type { CommandOutcome } from './outcome';

const SIGNALS: readonly (readonly [NodeJS.Signals, CommandOutcome])[] = [
  ['SIGINT', { status: 'User', exitCode: 130 }],
  ['SIGTERM', { status: 'User', exitCode: 143 }],
  ['SIGXCPU', { status: 'Timeout' }],
  ['SIGALRM', { status: 'Timeout' }],
];

export const STOP_SIGNALS = SIGNALS.map(([signal]) => signal);

/** The exit code that a shell reports for a process that the signal killed. */
export function exitCodeAfter(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Calls `listener` for each signal that asks parc to stop, in place of dying without a status. */
export function onStopSignal(listener: (outcome: CommandOutcome) => void): void {
  for (const [signal, outcome] of SIGNALS) {
    process.on(signal, () => listener({ ...outcome, comments: [`Stopped by ${signal}.`] }));
  }
}
