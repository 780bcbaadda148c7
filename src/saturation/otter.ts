/**
 * The Otter loop. A conclusion is simplified and kept as soon as the inferences of the given clause are done, so that it
 * simplifies other clauses while it is passive. That finds more redundancy, and costs far more for each conclusion.
 *
 * Until then it is *unprocessed*: it has a passive entry that no queue gives out. So a disjunct can rest on it as in the
 * DISCOUNT loop, and it is never an orphan once it is kept.
 */

import type { ClauseBuilder } from '../clause/builder';
import type { Inference } from '../clause/inference';
import type { TermBank } from '../term/bank';
import { atomOf, type Literal } from '../term/literal';
import { NO_ENTRY } from './clause-selection/bucket-queue';
import type { Loop } from '../settings/modes';

export class Unprocessed {
  private readonly entries: number[] = [];
  private taken = 0;

  constructor(
    private readonly bank: TermBank,
    private readonly builder: ClauseBuilder,
    private readonly loop: Exclude<Loop, 'discount'>,
  ) {}

  /** Whether the conclusion in the builder is to be kept at once. */
  wants({ premises }: Inference): boolean {
    if (this.loop === 'otter') return true;
    const size = this.sizeOf(this.builder.literals.toArray());
    return premises.some(({ clause }) => size <= this.sizeOf(clause.literals));
  }

  add(entry: number): number {
    this.entries.push(entry);
    return entry;
  }

  /** The oldest entry, or `NO_ENTRY`. */
  take(): number {
    if (this.taken < this.entries.length) return this.entries[this.taken++];
    this.taken = this.entries.length = 0;
    return NO_ENTRY;
  }

  private sizeOf(literals: readonly Literal[]): number {
    return literals.reduce((sum, literal) => sum + this.bank.size(atomOf(literal)), 0);
  }
}
