/** The way of a conclusion from its inference into the passive set, and out again. */
import { type Assertions, union } from '../clause/assertions';
import { Clause, generationAfter } from '../clause/clause';
import type { AdmissibleSteps } from '../inference/admissible/steps';
import { type KeptClause, type Side, ClauseState } from '../clause/kept-clause';
import type { GeneratingRule } from '../inference/generating/rule';
import type { InferenceContext } from '../inference/generating/context';
import type { Simplifier } from '../inference/simplifying/simplifier';
import type { ActiveSet } from './active';
import { NO_ENTRY } from './clause-selection/bucket-queue';
import type { SearchControl } from './control';
import type { LimitedResourceStrategy } from './clause-selection/limited-resource';
import type { KeptSet } from './kept';
import { Flag, type PassiveSet } from './passive';
import type { DependantTable } from '../splitting/dependants';
import type { ClauseEvaluation } from './clause-selection/evaluation';

const TICKS_PER_CONCLUSION = 30;

/** In place of a passive entry: the conclusion is neither kept nor redundant for good, so nothing may rest on it. */
const UNSETTLED = -1;

export interface SearchParts {
  readonly context: InferenceContext;
  readonly active: ActiveSet;
  readonly simplifier: Simplifier;
  readonly steps: AdmissibleSteps;
  readonly evaluation: ClauseEvaluation;
  readonly passive: PassiveSet;
  readonly horizon: LimitedResourceStrategy | undefined;
  readonly kept: KeptSet;
  readonly dependants: DependantTable;
}

export class Conclusions {
  constructor(
    private readonly parts: SearchParts,
    private readonly control: SearchControl,
  ) {}

  /** Performs the inference at hand unless a further step skips it, and records what that makes redundant. */
  add(rule: GeneratingRule, main: Side, partner: Side, position: number): void {
    const { context, active, steps, passive, dependants } = this.parts;
    const assertions = assertionsOf(main, partner);
    if (steps.skip(rule, main, partner, position, assertions)) return;
    this.control.statistics.generated++;
    if (rule.name !== 'resolution' && rule.name !== 'factoring') this.control.statistics.performed++;
    const entry = this.store(rule, main, partner, position, assertions);
    const premise = entry === UNSETTLED ? undefined : steps.afterInference(rule, main, partner, position, assertions);
    if (premise === undefined) return;
    if (entry !== NO_ENTRY) passive.set(entry, premise === main.premise ? Flag.PinnedByMain : Flag.PinnedByPartner);
    if (assertions.length > premise.clause.assertions.length) dependants.constrain(premise, assertions);
    if (context.redundancy.invitesCaseAnalysis(premise)) active.analyse(premise);
  }

  /** Builds the conclusion in an entry whose turn has come, and admits it if it is still needed. */
  admit(entry: number): KeptClause | undefined {
    const { steps, passive, kept } = this.parts;
    return this.repeat(entry, (rule, main, partner, position) => {
      const isPinned = passive.has(entry, Flag.PinnedByMain | Flag.PinnedByPartner);
      if (!isPinned && steps.drop(rule, main, partner, position, assertionsOf(main, partner))) return undefined;
      return kept.admit(this.asClause(rule, main, partner, position));
    });
  }

  /** Gives a parked conclusion a new entry, unless it is redundant for another reason. */
  revive(entry: number): void {
    const { passive } = this.parts;
    if (passive.has(entry, Flag.Revived)) return;
    passive.set(entry, Flag.Revived);
    this.repeat(entry, (rule, main, partner, position) =>
      this.store(rule, main, partner, position, assertionsOf(main, partner)),
    );
  }

  /** Returns the passive entry, `NO_ENTRY` if the conclusion is redundant, or `UNSETTLED`. */
  private store(rule: GeneratingRule, main: Side, partner: Side, position: number, assertions: Assertions): number {
    const { context, horizon } = this.parts;
    const { observer } = this.control;
    context.bank.work.tick(TICKS_PER_CONCLUSION);
    context.builder.startUntraced(assertions);
    rule.build(main, partner, position);
    if (horizon?.discardsBySize(context.builder) === true) return UNSETTLED;
    const built = observer && context.builder.literals.toArray();
    const entry = this.storeDraft(rule, main, partner, position, assertions);
    if (built && entry !== UNSETTLED) observer.concluded?.(built, assertions, entry === NO_ENTRY ? undefined : entry);
    return entry;
  }

  private storeDraft(
    rule: GeneratingRule,
    main: Side,
    partner: Side,
    position: number,
    assertions: Assertions,
  ): number {
    const { context, active, simplifier, evaluation, passive, horizon, kept, dependants } = this.parts;
    const { builder } = context;
    if (!simplifier.simplifyCheaply()) {
      if (!dependants.isRevocable(assertions, builder.assertions)) return NO_ENTRY;
      const entry = passive.addAside(active.rules.indexOf(rule), main.id, partner.id, position);
      dependants.park(entry, assertions, builder.assertions);
      return UNSETTLED;
    }
    if (builder.literals.length === 0) {
      kept.admit(this.asClause(rule, main, partner, position));
      return UNSETTLED;
    }
    const first = main.premise.clause;
    const second = partner.premise.clause;
    evaluation.weigh(builder, Math.min(first.distance, second.distance), generationAfter(first, second));
    if (horizon?.discardsByWeight(evaluation.weights) === true) return UNSETTLED;
    return passive.add(active.rules.indexOf(rule), main.id, partner.id, position, evaluation.weights);
  }

  /** Calls `use` under the unifier of the inference in an entry, unless that is an orphan. */
  private repeat<T>(
    entry: number,
    use: (rule: GeneratingRule, main: Side, partner: Side, position: number) => T,
  ): T | undefined {
    const { passive, active } = this.parts;
    const rule = active.rules[passive.kind(entry)];
    const main = active.sides.get(passive.first(entry));
    const partner = active.sides.get(passive.second(entry));
    if (this.isOrphan(entry, main.premise, partner.premise)) {
      this.control.observer?.orphaned?.(entry);
      return undefined;
    }
    rule.unify(main, partner, passive.third(entry));
    return use(rule, main, partner, passive.third(entry));
  }

  /**
   * An inference is redundant once a premise is. But a pinned conclusion justifies a disjunct of a premise, and is needed
   * as long as anything may rest on that formula.
   */
  private isOrphan(entry: number, main: KeptClause, partner: KeptClause): boolean {
    const { passive } = this.parts;
    if (passive.has(entry, Flag.PinnedByMain)) return main.state === ClauseState.Removed;
    if (passive.has(entry, Flag.PinnedByPartner)) return partner.state === ClauseState.Removed;
    return main.state !== ClauseState.Active || partner.state !== ClauseState.Active;
  }

  /** Its terms may be scratch. */
  private asClause(rule: GeneratingRule, main: Side, partner: Side, position: number): Clause {
    const { builder } = this.parts.context;
    const premises = rule.isUnary ? [main.premise.clause] : [main.premise.clause, partner.premise.clause];
    builder.literals.clear();
    rule.build(main, partner, position);
    return new Clause(builder.literals.toArray(), { rule: rule.name, premises });
  }
}

function assertionsOf(main: Side, partner: Side): Assertions {
  return union(main.premise.clause.assertions, partner.premise.clause.assertions);
}
