/**
 * The passive set. Nearly all of its clauses are never selected, so it stores not conclusions but the inferences that give
 * them, as Waldmeister and Twee do. A conclusion is built again when it is selected.
 *
 * An entry is a number. It takes 12 bytes, and 4 for each weight queue, and is of one of three kinds:
 *
 * - a compact inference, which fits into those bytes;
 * - a packed conclusion, which has any number of premises and takes a few more integers;
 * - a kept clause that waits to become active.
 */

import type { ClauseBuilder } from '../clause/builder';
import { type Clause, followsFromTheory, type History } from '../clause/clause';
import { CompactInference, type CompactRule, type Inference } from '../clause/inference';
import type { KeptClause } from '../clause/kept-clause';
import type { SideTable } from '../inference/generating/sides';
import { NO_ENTRY } from './clause-selection/bucket-queue';
import type { Deferral } from './clause-selection/deferral';
import type { ClauseEvaluation } from './clause-selection/evaluation';
import type { Hints } from './clause-selection/hints';
import type { LimitedResourceStrategy } from './clause-selection/limited-resource';
import type { ClauseQueues } from './clause-selection/queues';
import type { LearnedEvaluation } from './learned/evaluation';
import type { Unprocessed } from './otter';
import { type PackedConclusion, PackedConclusions } from './packed-conclusions';

/** The cells of an entry. The first two have a side's id above their `LOW_BITS`, which leaves 25 bits for it. */
const enum Cell {
  /** The main side, and the flags. */
  Main,
  /** The partner's side, and the number of the rule. */
  Partner,
  /** The position. For the other kinds, where the packed conclusion or the waiting clause is stored. */
  Position,
  Count,
}

export const enum Flag {
  IsWaiting = 1,
  HasOnePremise = 2,
  /** No queue will give the entry out any more. */
  Taken = 4,
  /** A disjunct of that premise rests on the conclusion. */
  PinnedByMain = 8,
  PinnedByPartner = 16,
  /** The conclusion was frozen, and has come back. */
  Unfrozen = 32,
  IsPacked = 64,
}

const LOW_BITS = 7;
const LOW_MASK = (1 << LOW_BITS) - 1;

/** Entries lie in chunks, so that growing copies nothing. */
const CHUNK_BITS = 12;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

export class PassiveSet {
  private readonly chunks: Int32Array[] = [];
  private readonly selected = new CompactInference();
  private readonly packed = new PackedConclusions();
  private readonly waiting: KeptClause[] = [];
  /** Numbered as they are first met. */
  private readonly rules: CompactRule[] = [];

  /** A conclusion is weighed as it lies in the `builder`, after the immediate simplifications. */
  constructor(
    private readonly builder: ClauseBuilder,
    private readonly sides: SideTable,
    readonly queues: ClauseQueues,
    readonly evaluation: ClauseEvaluation,
    readonly deferral: Deferral,
    readonly lrs: LimitedResourceStrategy | undefined,
    readonly hints: Hints | undefined,
    readonly learned?: LearnedEvaluation,
    readonly unprocessed?: Unprocessed,
  ) {}

  /** Returns the new entry, unless the limited resource strategy discards the conclusion. */
  addCompact(inference: CompactInference): number | undefined {
    const factor = this.deferral.inheritedFactor(inference);
    const weights = this.evaluation.weigh(this.builder, inference, factor, this.learned?.weighConclusion(inference));
    const isHinted = this.hints?.matchConclusion() === true;
    if (!isHinted && this.lrs?.discardsByWeight(weights) === true) return undefined;
    if (this.unprocessed?.wants(inference) === true)
      return this.writeCompact(this.unprocessed.add(this.queues.add(undefined)), inference, Flag.Taken);
    return this.writeCompact(this.enqueue(weights, inference, isHinted), inference, 0);
  }

  /** Returns an entry that no queue gives out. */
  addFrozen(inference: CompactInference): number {
    return this.writeCompact(this.queues.add(undefined), inference, Flag.Taken);
  }

  addPacked(conclusion: PackedConclusion, inference: Inference): void {
    if (this.unprocessed?.wants(inference) === true) {
      const entry = this.unprocessed.add(this.queues.add(undefined));
      return this.write(entry, Flag.IsPacked | Flag.Taken, 0, this.packed.add(conclusion));
    }
    const weights = this.evaluation.weigh(this.builder, inference, 1, this.learned?.weighConclusion(inference));
    const entry = this.enqueue(weights, inference, this.hints?.matchConclusion() === true);
    this.write(entry, Flag.IsPacked, 0, this.packed.add(conclusion));
  }

  addWaiting(kept: KeptClause | undefined): void {
    if (kept === undefined) return;
    this.builder.startTracing(kept.clause);
    const factor = kept.wasDeferred ? this.deferral.factor : 1;
    const weights = this.evaluation.weigh(this.builder, kept.clause, factor, this.learned?.weighKept(kept));
    this.write(this.enqueue(weights, kept.clause, kept.subsumesHint), Flag.IsWaiting, 0, this.waiting.push(kept) - 1);
  }

  /** Takes an entry from the queue whose turn it is, or returns `NO_ENTRY` if the set is empty. */
  select(): number {
    let entry = this.queues.pop();
    while (entry !== NO_ENTRY && this.has(entry, Flag.Taken)) entry = this.queues.pop();
    if (entry !== NO_ENTRY) this.set(entry, Flag.Taken);
    return entry;
  }

  /** The clause is what the selected entry has turned out to be. */
  noteSelected(entry: number, clause: Clause): void {
    this.learned?.recorder?.noteSelected(entry, clause, this.has(entry, Flag.IsWaiting));
  }

  /** Only an entry that yields a given or deferred clause, or is split, uses up its queue's turn. */
  notePick(): void {
    this.queues.endTurn();
    this.lrs?.update();
    this.hints?.simplifyIfDue();
  }

  waitingClauseIn(entry: number): KeptClause | undefined {
    return this.has(entry, Flag.IsWaiting) ? this.waiting[this.cell(entry, Cell.Position)] : undefined;
  }

  /** For an entry that holds no waiting clause. The next call overwrites a compact inference. */
  conclusionIn(entry: number): CompactInference | PackedConclusion {
    const { sides } = this;
    const position = this.cell(entry, Cell.Position);
    if (this.has(entry, Flag.IsPacked)) return this.packed.get(position);
    const rule = this.rules[this.cell(entry, Cell.Partner) & LOW_MASK];
    const main = sides.get(this.cell(entry, Cell.Main) >>> LOW_BITS);
    const partner = sides.get(this.cell(entry, Cell.Partner) >>> LOW_BITS);
    return this.selected.set(rule, main, this.has(entry, Flag.HasOnePremise) ? undefined : partner, position);
  }

  set(entry: number, flag: Flag): void {
    this.chunks[entry >> CHUNK_BITS][(entry & CHUNK_MASK) * Cell.Count + Cell.Main] |= flag;
  }

  /** Whether the entry has any of the flags. */
  has(entry: number, flags: number): boolean {
    return (this.cell(entry, Cell.Main) & flags) !== 0;
  }

  private enqueue(weights: Float64Array, history: History, isHinted: boolean): number {
    if (isHinted) return this.queues.addHinted(weights);
    if (followsFromTheory(history)) return this.queues.addToTheoryQueue(weights);
    const entry = this.queues.add(weights);
    this.queues.layers?.add(entry, weights, history, this.builder.assertions.length);
    // A clause that goes first in all queues is not the network's to judge.
    if (weights[0] !== 0) this.learned?.recorder?.notePassive(entry, this.learned.features);
    return entry;
  }

  private writeCompact(entry: number, inference: CompactInference, flags: number): number {
    const { rule, premises, main, partner, position } = inference;
    let number = this.rules.indexOf(rule);
    if (number < 0) number = this.rules.push(rule) - 1;
    if (premises.length === 1) flags |= Flag.HasOnePremise;
    this.write(entry, (main.id << LOW_BITS) | flags, (partner.id << LOW_BITS) | number, position);
    return entry;
  }

  private write(entry: number, main: number, partner: number, position: number): void {
    if (entry >> CHUNK_BITS === this.chunks.length) this.chunks.push(new Int32Array(Cell.Count << CHUNK_BITS));
    const chunk = this.chunks[entry >> CHUNK_BITS];
    const at = (entry & CHUNK_MASK) * Cell.Count;
    chunk[at + Cell.Main] = main;
    chunk[at + Cell.Partner] = partner;
    chunk[at + Cell.Position] = position;
  }

  private cell(entry: number, cell: Cell): number {
    return this.chunks[entry >> CHUNK_BITS][(entry & CHUNK_MASK) * Cell.Count + cell];
  }
}
