/** The way of a conclusion from its inference into the passive set, and out again. */

import type { Clause } from '../clause/clause';
import { CompactInference, conclusionOf, type Inference } from '../clause/inference';
import { ClauseState } from '../clause/kept-clause';
import { persistTerms } from '../clause/stored-form';
import type { ConclusionSink, InferenceContext } from '../inference/generating/context';
import type { GeneratingRule } from '../inference/generating/rule';
import type { DependantTable } from '../splitting/dependants';
import type { Literal } from '../term/literal';
import type { ActiveSet } from './active';
import { NO_ENTRY } from './clause-selection/bucket-queue';
import type { KeptSet } from './kept';
import type { Meter } from './meter';
import { pack, unpack } from './packed-conclusions';
import { Flag, type PassiveSet } from './passive';
import type { Rules } from './rules';
import { isCountedAsPerformed } from './statistics';

const TICKS_PER_COMPACT_CONCLUSION = 30;
const TICKS_PER_PACKED_CONCLUSION = 100;
const INFERENCES_BETWEEN_CHECKS = 64;

/** In place of a passive entry: the conclusion is neither kept nor redundant for good, so no disjunct may rest on it. */
const UNSETTLED = -1;

export class Conclusions implements ConclusionSink {
  private inferences = 0;

  constructor(
    private readonly context: InferenceContext,
    private readonly rules: Rules,
    private readonly passive: PassiveSet,
    private readonly active: ActiveSet,
    private readonly kept: KeptSet,
    private readonly dependants: DependantTable,
    private readonly meter: Meter,
  ) {}

  addCompact(inference: CompactInference): void {
    if (!this.rules.admissibleSteps.skipsWhenFound(inference)) {
      this.meter.statistics.generated++;
      if (isCountedAsPerformed(inference.rule.name)) this.meter.statistics.performed++;
      const entry = this.store(inference);
      if (entry !== UNSETTLED) this.recordRedundancy(inference, entry);
    }
    if (++this.inferences % INFERENCES_BETWEEN_CHECKS === 0) this.meter.checkLimit();
  }

  addPacked(inference: Inference<GeneratingRule>, literals: readonly Literal[], positions: readonly number[]): void {
    const { bank, builder } = this.context;
    this.meter.statistics.generated++;
    bank.work.tick(TICKS_PER_PACKED_CONCLUSION);
    builder.startUntraced(inference.assertions);
    for (const literal of literals) builder.literals.push(literal);
    this.passive.learned?.noteBuilt();
    if (this.rules.simplifier.simplifyImmediately()) {
      this.passive.addPacked(pack(bank, inference, literals, positions), inference);
    } else if (!inference.rule.isOptional && this.dependants.isRevocable(inference.assertions, builder.assertions)) {
      const used = builder.assertions;
      const clause = inference.rule.derive?.(inference.premises, positions) ?? conclusionOf(inference, literals);
      this.dependants.freeze(persistTerms(bank, clause), used);
    }
  }

  /** The conclusion in a selected entry, unless it has become redundant. Its terms may be scratch. */
  rebuild(entry: number): Clause | undefined {
    const content = this.passive.conclusionIn(entry);
    if (!(content instanceof CompactInference)) {
      const isOrphan = content.premises.some(({ state }) => state === ClauseState.Removed);
      return isOrphan ? undefined : unpack(this.context.bank, content);
    }
    if (!this.repeatUnification(content, entry)) return undefined;
    const isPinned = this.passive.has(entry, Flag.PinnedByMain | Flag.PinnedByPartner);
    return isPinned || !this.rules.admissibleSteps.skipsWhenSelected(content) ? this.asClause(content) : undefined;
  }

  /** Gives a frozen conclusion a new entry, unless it is redundant for another reason. */
  unfreeze(entry: number): void {
    if (this.passive.has(entry, Flag.Unfrozen)) return;
    this.passive.set(entry, Flag.Unfrozen);
    const inference = this.passive.conclusionIn(entry) as CompactInference;
    if (this.repeatUnification(inference, entry)) this.store(inference);
  }

  /** Builds and simplifies the conclusion. Returns its passive entry, `NO_ENTRY` if it is redundant, or `UNSETTLED`. */
  private store(inference: CompactInference): number {
    const { bank, builder } = this.context;
    const { observer } = this.meter;
    bank.work.tick(TICKS_PER_COMPACT_CONCLUSION);
    builder.startUntraced(inference.assertions);
    inference.rule.build(inference);
    if (this.passive.lrs?.discardsBySize(builder) === true) return UNSETTLED;
    this.passive.learned?.noteBuilt();
    const built = observer && builder.literals.toArray();
    const entry = this.simplifyAndQueue(inference);
    if (built && entry !== UNSETTLED)
      observer.concluded?.(built, inference.assertions, entry === NO_ENTRY ? undefined : entry);
    return entry;
  }

  private simplifyAndQueue(inference: CompactInference): number {
    const { builder } = this.context;
    if (!this.rules.simplifier.simplifyImmediately()) {
      if (!this.dependants.isRevocable(inference.assertions, builder.assertions)) return NO_ENTRY;
      this.dependants.freezeEntry(this.passive.addFrozen(inference), inference.assertions, builder.assertions);
      return UNSETTLED;
    }
    if (builder.literals.length === 0) {
      this.passive.addWaiting(this.kept.admit(this.asClause(inference)));
      return UNSETTLED;
    }
    return this.passive.addCompact(inference) ?? UNSETTLED;
  }

  /** Adds to the formula of a premise what the conclusion has made redundant, and pins the conclusion for that. */
  private recordRedundancy(inference: CompactInference, entry: number): void {
    const premise = this.rules.admissibleSteps.afterConclusion(inference);
    if (premise === undefined) return;
    const pin = premise === inference.main.premise ? Flag.PinnedByMain : Flag.PinnedByPartner;
    if (entry !== NO_ENTRY) this.passive.set(entry, pin);
    if (inference.assertions.length > premise.clause.assertions.length)
      this.dependants.addFormula(premise, inference.assertions);
    this.active.analyseCases(premise);
  }

  /** Returns `false` instead if the conclusion is an orphan. */
  private repeatUnification(inference: CompactInference, entry: number): boolean {
    if (this.isOrphan(inference, entry)) {
      this.meter.observer?.orphaned?.(entry);
      return false;
    }
    return inference.rule.unify(inference.main, inference.partner, inference.position);
  }

  /**
   * An inference is redundant once a premise is. But a pinned conclusion justifies a disjunct of one premise, so it is
   * needed for as long as that premise is kept.
   */
  private isOrphan({ main, partner }: CompactInference, entry: number): boolean {
    if (this.passive.has(entry, Flag.PinnedByMain)) return main.premise.state === ClauseState.Removed;
    if (this.passive.has(entry, Flag.PinnedByPartner)) return partner.premise.state === ClauseState.Removed;
    return main.premise.state !== ClauseState.Active || partner.premise.state !== ClauseState.Active;
  }

  private asClause(inference: CompactInference): Clause {
    const { literals } = this.context.builder;
    literals.clear();
    inference.rule.build(inference);
    return conclusionOf(inference, literals.toArray());
  }
}
