import { parentPort } from 'node:worker_threads';
import { outcomeOfFault } from '../../library/fault';
import type { Job, ShareJob, WorkerMessage } from '../job';
import type { Outcome } from '../outcome';

export function send(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

/** Waits for the job, does it, and sends its outcome. */
export function serve<J extends Job | ShareJob>(work: (job: J) => Promise<Outcome>): void {
  parentPort?.once('message', async (job: J) => send({ kind: 'done', outcome: await work(job).catch(outcomeOfFault) }));
}
