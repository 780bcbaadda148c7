/** The child's side of `watchdog.ts`. In a process that no watchdog started, nothing here has any effect. */
import type { Presentation } from './output/layout';

/** This environment variable holds the seconds that the watchdog had run before it started its child. */
export const HEAD_START = 'PARC_WATCHDOG_SECONDS';

export type WatchdogMessage =
  | { readonly kind: 'parsed'; readonly presentation: Presentation }
  /** The status is out. If this process aborts, the watchdog ends the output with `rest`. */
  | { readonly kind: 'decided'; readonly rest: string }
  /** The child is printing its ending, so the watchdog must print nothing. */
  | { readonly kind: 'printing' };

export function isWatched(): boolean {
  return process.send !== undefined && process.env[HEAD_START] !== undefined;
}

/** Counts from the start of the process that the user started, which may be the watchdog. */
export function secondsSinceStart(): number {
  return process.uptime() + (isWatched() ? Number(process.env[HEAD_START]) : 0);
}

/** Resolves once the message is sent, so that it arrives even if this process then aborts. */
export async function tellWatchdog(message: WatchdogMessage): Promise<void> {
  if (isWatched()) await new Promise((resolve) => process.send?.(message, undefined, undefined, resolve));
}

/** Whoever kills the watchdog means to kill parc. */
export function endWithWatchdog(): void {
  if (isWatched()) process.on('disconnect', () => process.exit(1));
}
