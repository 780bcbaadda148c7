/**
 * Layered clause selection, after Gleiss and Suda. The clauses that are best by some measure form the first layer, and those
 * within one more the second. Each layer has queues of its own, and a share of the picks. The rest go to all clauses.
 */

import type { History } from '../../clause/clause';
import { BucketQueue, NO_ENTRY } from './bucket-queue';
import type { Layering } from '../../settings/modes';

/** The layer at which each pick of a queue starts. Some picks of the age queue go to all clauses, which keeps it fair. */
const LAYER_BY_TURN = [0, 1, 0, 2, 0, 1, 0, 2, 0, 1];
const LAYERS = 2;

export class Layers {
  /** By layer, the weight queues and then the age queue. */
  private readonly queues: BucketQueue[][];
  /** By queue, the picks so far. */
  private readonly turns: Int32Array;

  constructor(
    private readonly layering: Exclude<Layering, 'off'>,
    weightQueues: number,
  ) {
    const queues = (): BucketQueue[] => Array.from({ length: weightQueues + 1 }, () => new BucketQueue());
    this.queues = Array.from({ length: LAYERS }, queues);
    this.turns = new Int32Array(weightQueues + 1);
  }

  add(entry: number, weights: Float64Array, history: History, assertions: number): void {
    for (let layer = this.firstLayerOf(history, assertions); layer < LAYERS; layer++) {
      const queues = this.queues[layer];
      for (let k = 0; k < queues.length; k++) queues[k].push(entry, k < weights.length ? weights[k] : 0);
    }
  }

  /** Returns `NO_ENTRY` if the pick is to go to all clauses. */
  pop(queue: number): number {
    let entry = NO_ENTRY;
    for (
      let layer = LAYER_BY_TURN[this.turns[queue] % LAYER_BY_TURN.length];
      layer < LAYERS && entry === NO_ENTRY;
      layer++
    )
      entry = this.queues[layer][queue].pop();
    return entry;
  }

  endTurn(queue: number): void {
    this.turns[queue]++;
  }

  private firstLayerOf({ distance, generation, age }: History, assertions: number): number {
    if (this.layering === 'splits') return (assertions + 1) >> 1;
    return this.layering === 'nearest' ? distance : Math.max(0, age - generation - 1);
  }
}
