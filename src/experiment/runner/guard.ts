/**
 * The guard is a process that starts the provers for a runner. However the runner dies, the channel between them
 * closes, and the guard then kills the provers. It is their parent, so there is no moment at which it does not know
 * one.
 */
import { ExperimentError } from '../error';
import { type ProcessExit, type ProcessOptions, runProcess } from './process';

export interface GuardRequest extends Pick<ProcessOptions, 'seconds' | 'megabytes' | 'input'> {
  readonly id: number;
  readonly command: readonly string[];
  /** Whether standard output is passed on as it comes. */
  readonly streams: boolean;
}

type ProcessEvent =
  | { readonly kind: 'start'; readonly pid: number }
  | { readonly kind: 'output'; readonly text: string }
  | { readonly kind: 'end'; readonly exit: ProcessExit }
  | { readonly kind: 'failure'; readonly message: string };

export type GuardReply = ProcessEvent & { readonly id: number };

/** The arguments with which parc becomes a guard. */
export const GUARD_ARGUMENTS = ['trials', '--guard'];

/** The guard ignores signals that go to every process, as at a shutdown, so that it outlives its provers. */
const OUTLIVED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGXCPU', 'SIGALRM'];

export function serveAsGuard(): void {
  if (!process.send) throw new ExperimentError('a guard needs a channel to its runner');
  // Take another name, so that killing every process called node or parc spares the guard.
  process.title = 'prover-guard';
  for (const name of OUTLIVED_SIGNALS) process.on(name, () => undefined);
  const orphaned = new AbortController();
  process.on('disconnect', () => orphaned.abort());
  process.on('message', (request: GuardRequest) => {
    if (process.connected) void carryOut(request, orphaned.signal);
  });
}

async function carryOut({ id, command, streams, ...limits }: GuardRequest, signal: AbortSignal): Promise<void> {
  // Sending fails only if the runner has died, so errors are ignored.
  const tell = (news: ProcessEvent): Promise<unknown> =>
    new Promise((resolve) => process.send?.({ id, ...news }, resolve));
  try {
    const exit = await runProcess(command, {
      ...limits,
      signal,
      onStart: (pid) => void tell({ kind: 'start', pid }),
      onOutput: streams ? (text) => tell({ kind: 'output', text }) : undefined,
    });
    await tell({ kind: 'end', exit });
  } catch (error) {
    await tell({ kind: 'failure', message: (error as Error).message });
  }
}
