import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import type { Request } from '../messages';
import { Server } from '../server';

/** Of this thread alone. Typed arrays are external. */
function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

const server = new Server((reply) => parentPort?.postMessage(reply), bytesInUse);
parentPort?.on('message', (request: Request) => server.receive(request));
