import { parentPort } from 'node:worker_threads';
import { outcomeOfFault } from '../../library/fault';
import { addToBacklog, emptyBacklog } from '../backlog';
import type { Job, Printable, ShareJob, WorkerMessage } from '../job';
import type { Outcome } from '../outcome';

const backlog = emptyBacklog();

export function send(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

/** Blocks while the reader is behind. */
export function sendToPrint(message: Printable): void {
  addToBacklog(backlog);
  send({ ...message, backlog });
}

/** Waits for the job, does it, and sends its outcome. */
export function serve<J extends Job | ShareJob>(work: (job: J) => Promise<Outcome>): void {
  parentPort?.once('message', async (job: J) => send({ kind: 'done', outcome: await work(job).catch(outcomeOfFault) }));
}
