/** The side of a parc that a watchdog has started. Without a watchdog, nothing here has any effect. See `watchdog.ts`. */
import type { Presentation } from './output/layout';

/** The variable of the environment that holds how many seconds the watchdog had run before. */
export const HEAD_START = 'PARC_WATCHDOG_SECONDS';

export type WatchdogMessage =
  | { readonly kind: 'parsed'; readonly presentation: Presentation }
  /** The status is out. If this process aborts, the watchdog ends the output with `rest`. */
  | { readonly kind: 'decided'; readonly rest: string }
  /** From here on, nothing is the watchdog's to print. */
  | { readonly kind: 'printing' };

export function isWatched(): boolean {
  return process.send !== undefined && process.env[HEAD_START] !== undefined;
}

/** Of the process that the user started. */
export function secondsSinceStart(): number {
  return process.uptime() + (isWatched() ? Number(process.env[HEAD_START]) : 0);
}

/** Resolves once the message would outlast this process. */
export async function tellWatchdog(message: WatchdogMessage): Promise<void> {
  if (isWatched()) await new Promise((resolve) => process.send?.(message, undefined, undefined, resolve));
}

/** Whoever kills the watchdog means to kill parc. */
export function endWithWatchdog(): void {
  if (isWatched()) process.on('disconnect', () => process.exit(1));
}
