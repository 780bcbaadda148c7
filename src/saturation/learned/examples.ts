/** Records the passive clauses of a search, and turns them into training examples once it has found a proof. */

import { type Clause, parentsOf } from '../../clause/clause';
import { Random } from '../../term/random';
import type { WorkCounter } from '../../term/work';
import { FEATURE_COUNT } from './features';

/** A sample of the passive clauses of one search. */
export interface Examples {
  /** `FEATURE_COUNT` for each clause. */
  readonly features: Uint8Array;
  /**
   * What it costs to select the useless clauses for which the example stands, where an average selection costs 1. A clause
   * of the proof has 0.
   */
  readonly costs: Float32Array;
}

/** About so many are sampled among the useful clauses, the other selected ones, and those that were never selected. */
const SAMPLE_SIZE = 250;

/** Selections get dearer as a search goes on, so each is compared with so many before and after it. */
const NEIGHBOURS = 100;
const LEAST_COST = 0.1;
const MOST_COST = 10;
/** A guess. Many of these would turn out to be orphans or redundant. */
const UNSELECTED_COST = 0.3;

const CHUNK_BITS = 12;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

interface Selection {
  readonly entry: number;
  readonly clause: Clause;
  /** Whether it was kept while it waited. */
  readonly wasKept: boolean;
  /** The work done before it. */
  readonly ticks: number;
}

export class ExampleRecorder {
  private readonly chunks: Uint8Array[] = [];
  private readonly entries: number[] = [];
  private readonly selections: Selection[] = [];

  constructor(private readonly work: WorkCounter) {}

  notePassive(entry: number, features: Uint8Array): void {
    const index = this.entries.push(entry) - 1;
    if ((index & CHUNK_MASK) === 0) this.chunks.push(new Uint8Array(FEATURE_COUNT << CHUNK_BITS));
    this.chunks[index >> CHUNK_BITS].set(features, (index & CHUNK_MASK) * FEATURE_COUNT);
  }

  noteSelected(entry: number, clause: Clause, wasKept: boolean): void {
    this.selections.push({ entry, clause, wasKept, ticks: this.work.ticks() });
  }

  examples(proof: ReadonlySet<Clause>): Examples {
    const { entries } = this;
    const costs = this.costsOfSelections(proof);
    const useful = [...costs.values()].filter((cost) => cost === 0).length;
    const strideOf = (cost: number | undefined): number => {
      const alike = cost === undefined ? entries.length - costs.size : cost === 0 ? useful : costs.size - useful;
      return Math.max(1, Math.round(alike / SAMPLE_SIZE));
    };
    const random = new Random(entries.length);
    const sample = [...entries.keys()].filter((index) => random.below(strideOf(costs.get(entries[index]))) === 0);

    const examples = {
      features: new Uint8Array(sample.length * FEATURE_COUNT),
      costs: new Float32Array(sample.length),
    };
    sample.forEach((index, i) => {
      const start = (index & CHUNK_MASK) * FEATURE_COUNT;
      examples.features.set(this.chunks[index >> CHUNK_BITS].subarray(start, start + FEATURE_COUNT), i * FEATURE_COUNT);
      const cost = costs.get(entries[index]);
      examples.costs[i] = strideOf(cost) * (cost ?? UNSELECTED_COST);
    });
    return examples;
  }

  /** By entry. A kept clause simplifies others while it waits, so selecting it is of use only if it becomes a premise. */
  private costsOfSelections(proof: ReadonlySet<Clause>): Map<number, number> {
    const { selections } = this;
    const premises = new Set(
      [...proof].flatMap(({ origin }) => (origin.kind === 'generation' ? parentsOf(origin) : [])),
    );
    // A conclusion is copied as it is stored, but the copy has the same origin.
    const origins = new Set(Array.from(proof, ({ origin }) => origin));
    const ticks = [...selections.map((selection) => selection.ticks), this.work.ticks()];
    const meanTicks = (from: number, to: number): number => (ticks[to] - ticks[from] + 1) / (to - from);
    return new Map(
      selections.map(({ entry, clause, wasKept }, i) => {
        if (wasKept ? premises.has(clause) : origins.has(clause.origin)) return [entry, 0];
        const usual = meanTicks(Math.max(0, i - NEIGHBOURS), Math.min(selections.length, i + NEIGHBOURS));
        return [entry, LEAST_COST + Math.min(MOST_COST, meanTicks(i, i + 1) / usual)];
      }),
    );
  }
}
