/**
 * The guard is a process that starts the provers for a runner. Its channel to the runner closes however the runner dies,
 * and it then kills them. As their parent it knows each from its first moment, so a kill can never come too early.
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

/** What is meant for every process, as at a shutdown, must not end the guard before its provers. */
const OUTLIVED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGXCPU', 'SIGALRM'];

export function serveAsGuard(): void {
  if (!process.send) throw new ExperimentError('a guard needs a channel to its runner');
  // So that it outlasts a kill of all processes that are called node or parc.
  process.title = 'prover-guard';
  for (const name of OUTLIVED_SIGNALS) process.on(name, () => undefined);
  const orphaned = new AbortController();
  process.on('disconnect', () => orphaned.abort());
  process.on('message', (request: GuardRequest) => {
    if (process.connected) void carryOut(request, orphaned.signal);
  });
}

async function carryOut({ id, command, streams, ...limits }: GuardRequest, signal: AbortSignal): Promise<void> {
  // It fails only if the runner has gone.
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
