import { createRequire } from 'node:module';
import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import type * as CheckTyped from '../checking/typed';
import { OutOfAddressSpace } from '../fault';
import type { Reply, Request } from '../messages';
import { Server } from '../server';
import type * as Translate from '../translate';
import { freeAddressSpace } from './address-space';

/** The address space that must stay free, if it is limited. */
const reserve = workerData as number | undefined;

/** The memory that this thread alone uses. Typed arrays count as external memory. */
function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
  // The caller's thread watches too, but it may be busy for longer than a search takes to fill the reserve.
  if (reply.kind === 'progress' && reserve !== undefined && freeAddressSpace() < reserve) throw new OutOfAddressSpace();
}

const loadBundle = (name: string): unknown => createRequire(__filename)(`./${name}.js`);

const server = new Server({
  send,
  loadTyped: () => loadBundle('translate') as typeof Translate,
  loadTypedChecker: () => loadBundle('check-typed') as typeof CheckTyped,
  bytesInUse,
});
parentPort?.on('message', (request: Request) => server.receive(request));
