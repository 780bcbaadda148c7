import { parentPort } from 'node:worker_threads';
import { isStackFull, outcomeOfFault } from '../../library/fault';
import { addToBacklog, emptyBacklog } from '../backlog';
import type { Job, JobMessage, OutputMessage, ShareJob, WorkerMessage } from '../job';
import type { CommandOutcome } from '../outcome';
import { sources } from './input';

const backlog = emptyBacklog();

export function send(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

/** Blocks while the reader is behind. */
export function sendToPrint(message: OutputMessage): void {
  addToBacklog(backlog);
  send({ ...message, backlog });
}

/** Waits for the job, does it, and sends its outcome. */
export function serve<J extends Job | ShareJob>(work: (job: J) => Promise<CommandOutcome>): void {
  parentPort?.once('message', async (assignment: JobMessage<J>) => {
    for (const [path, source] of assignment.sources ?? []) sources.set(path, source);
    const outcome = await work(assignment.job).catch(outcomeOfFault);
    send({ kind: 'done', outcome, sources: isStackFull(outcome) ? sources : undefined });
  });
}
