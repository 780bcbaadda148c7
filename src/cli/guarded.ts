/** The side of a parc that a guard has started. Without a guard, nothing here has any effect. See `guard.ts`. */
import type { Presentation } from './output/layout';

/** The variable of the environment that holds how many seconds the guard had run before. */
export const HEAD_START = 'PARC_GUARD_SECONDS';

export type GuardMessage =
  | { readonly kind: 'parsed'; readonly presentation: Presentation }
  /** The status is out. If this process aborts, the guard ends the output with `rest`. */
  | { readonly kind: 'decided'; readonly rest: string }
  /** From here on, nothing is the guard's to print. */
  | { readonly kind: 'printing' };

export function isGuarded(): boolean {
  return process.send !== undefined && process.env[HEAD_START] !== undefined;
}

/** Of the process that the user started. */
export function secondsSinceStart(): number {
  return process.uptime() + (isGuarded() ? Number(process.env[HEAD_START]) : 0);
}

/** Resolves once the message would outlast this process. */
export async function tellGuard(message: GuardMessage): Promise<void> {
  if (isGuarded()) await new Promise((resolve) => process.send?.(message, undefined, undefined, resolve));
}

/** Whoever kills the guard means to kill parc. */
export function endWithGuard(): void {
  if (isGuarded()) process.on('disconnect', () => process.exit(1));
}
