/** The runner's side of the guard, which runs commands for it. If either process dies, the other kills the commands. */
import { type ChildProcess, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, ExperimentError } from '../error';
import { GUARD_ARGUMENTS, type GuardReply, type GuardRequest } from './guard';
import { type ProcessExit, signalOf } from './process';
import { Session } from './session';

const SHUTDOWN_SIGNALS = ['SIGTERM', 'SIGKILL', 'SIGINT', 'SIGHUP'];
const SHUTDOWN_MS = 500;

interface LaunchOptions extends Pick<GuardRequest, 'seconds' | 'megabytes' | 'input'> {
  /** Takes standard output as it comes. Otherwise it is collected. */
  readonly onOutput?: (text: string) => void;
}

interface Launch {
  readonly onOutput: LaunchOptions['onOutput'];
  readonly resolve: (exit: ProcessExit) => void;
  readonly reject: (reason: unknown) => void;
  pid?: number;
}

export class Launcher {
  private readonly guard: ChildProcess;
  private readonly running = new Map<number, Launch>();
  /** Resolves when the guard has ended, with the error for every command that had not finished. */
  private readonly gone: Promise<ExperimentError>;
  private launches = 0;

  /** `parc` is the command that starts parc. */
  constructor(readonly parc: readonly string[]) {
    const [program, ...args] = parc;
    // Detached, so that a kill of this process group spares it.
    this.guard = spawn(program, [...args, ...GUARD_ARGUMENTS], {
      detached: true,
      windowsHide: true,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.guard.on('message', (reply: GuardReply) => this.receive(reply));
    this.gone = new Promise<string>((resolve) => {
      this.guard.on('error', (error) => resolve(`could not be started: ${causeOf(error)}`));
      this.guard.on('exit', (code, signal) => resolve(`ended with ${signal ?? `exit code ${code}`}`));
    }).then((how) => this.abandon(new ExperimentError(`The process that guards the provers ${how}.`)));
  }

  async run(command: readonly string[], { onOutput, ...limits }: LaunchOptions): Promise<ProcessExit> {
    if (!this.guard.connected) throw await this.gone;
    const request: GuardRequest = { id: this.launches++, command, streams: onOutput !== undefined, ...limits };
    const exit = await new Promise<ProcessExit>((resolve, reject) => {
      this.running.set(request.id, { onOutput, resolve, reject });
      // Sending fails only if the guard has died, which its exit event reports.
      this.guard.send(request, () => undefined);
    });
    // A shutdown or a cancelled job signals every process, in no fixed order. A prover that dies first has no result, so
    // leave time for our own signal to arrive before its death is recorded as one.
    if (!exit.exceeded && SHUTDOWN_SIGNALS.includes(signalOf(exit) ?? '')) await sleep(SHUTDOWN_MS);
    return exit;
  }

  /** Kills what still runs, and waits until that has ended. */
  async close(): Promise<void> {
    if (this.guard.connected) this.guard.disconnect();
    await this.gone;
  }

  private receive(reply: GuardReply): void {
    const launch = this.running.get(reply.id);
    if (launch === undefined) return;
    if (reply.kind === 'start') launch.pid = reply.pid;
    else if (reply.kind === 'output') launch.onOutput?.(reply.text);
    else {
      this.running.delete(reply.id);
      if (reply.kind === 'end') launch.resolve(reply.exit);
      else launch.reject(new ExperimentError(reply.message));
    }
  }

  private abandon(reason: ExperimentError): ExperimentError {
    for (const { pid, reject } of this.running.values()) {
      // A guard that exits normally has killed the commands itself.
      if (pid !== undefined && this.guard.exitCode !== 0) new Session(pid).kill();
      reject(reason);
    }
    this.running.clear();
    return reason;
  }
}
