import type { Worker } from 'node:worker_threads';
import { freeAddressSpace } from './address-space';

/** Workers that were told to end. Each holds its address space until it has, and a new one may need that room. */
export class ExitingWorkers {
  private readonly pending = new Set<Promise<unknown>>();

  dismiss(worker: Worker): void {
    const ending: Promise<unknown> = worker.terminate().then(() => this.pending.delete(ending));
    this.pending.add(ending);
  }

  /** Without a limit on address space, nothing has to be waited for. */
  async roomGivenBack(): Promise<void> {
    if (freeAddressSpace() < Infinity) await Promise.all(this.pending);
  }
}
