/** The way of a conclusion from its inference into the passive set, and out again. */
import { type Assertions, union } from '../clause/assertions';
import { Clause, generationAfter } from '../clause/clause';
import type { AdmissibleSteps } from '../inference/admissible/steps';
import { type Premise, type Side, Standing } from '../inference/generating/premise';
import type { GeneratingRule } from '../inference/generating/rule';
import type { Workbench } from '../inference/generating/workbench';
import type { Simplifier } from '../inference/simplifying/simplifier';
import type { ActiveSet } from './active';
import { NO_ENTRY } from './bucket-queue';
import type { SearchControl } from './control';
import type { Horizon } from './horizon';
import type { KeptSet } from './kept';
import { Flag, type PassiveSet } from './passive';
import type { DependantTable } from './splitting/dependants';
import type { Weigher } from './weigher';

const TICKS_PER_CONCLUSION = 30;

/** In place of a passive entry: the conclusion is neither kept nor redundant for good, so nothing may rest on it. */
const UNSETTLED = -1;

export interface SearchParts {
  readonly bench: Workbench;
  readonly active: ActiveSet;
  readonly simplifier: Simplifier;
  readonly steps: AdmissibleSteps;
  readonly weigher: Weigher;
  readonly passive: PassiveSet;
  readonly horizon: Horizon | undefined;
  readonly kept: KeptSet;
  readonly dependants: DependantTable;
}

export class Conclusions {
  constructor(
    private readonly parts: SearchParts,
    private readonly control: SearchControl,
  ) {}

  /** Performs the inference at hand unless a further step skips it, and records what that makes redundant. */
  add(rule: GeneratingRule, main: Side, partner: Side, detail: number): void {
    const { bench, active, steps, passive, dependants } = this.parts;
    const assertions = assertionsOf(main, partner);
    if (steps.skip(rule, main, partner, detail, assertions)) return;
    this.control.statistics.generated++;
    if (rule.name !== 'resolution' && rule.name !== 'factoring') this.control.statistics.performed++;
    const entry = this.store(rule, main, partner, detail, assertions);
    const premise = entry === UNSETTLED ? undefined : steps.afterInference(rule, main, partner, detail, assertions);
    if (premise === undefined) return;
    if (entry !== NO_ENTRY) passive.set(entry, premise === main.premise ? Flag.PinnedByMain : Flag.PinnedByPartner);
    if (assertions.length > premise.clause.assertions.length) dependants.constrain(premise, assertions);
    if (bench.redundancy.invitesCaseAnalysis(premise)) active.analyse(premise);
  }

  /** Builds the conclusion in an entry whose turn has come, and admits it if it is still needed. */
  admit(entry: number): Premise | undefined {
    const { steps, passive, kept } = this.parts;
    return this.repeat(entry, (rule, main, partner, detail) => {
      const isPinned = passive.has(entry, Flag.PinnedByMain | Flag.PinnedByPartner);
      if (!isPinned && steps.drop(rule, main, partner, detail, assertionsOf(main, partner))) return undefined;
      return kept.admit(this.asClause(rule, main, partner, detail));
    });
  }

  /** Gives a parked conclusion a new entry, unless it is redundant for another reason. */
  revive(entry: number): void {
    const { passive } = this.parts;
    if (passive.has(entry, Flag.Revived)) return;
    passive.set(entry, Flag.Revived);
    this.repeat(entry, (rule, main, partner, detail) =>
      this.store(rule, main, partner, detail, assertionsOf(main, partner)),
    );
  }

  /** Returns the passive entry, `NO_ENTRY` if the conclusion is redundant, or `UNSETTLED`. */
  private store(rule: GeneratingRule, main: Side, partner: Side, detail: number, assertions: Assertions): number {
    const { bench, horizon } = this.parts;
    const { observer } = this.control;
    bench.bank.work.tick(TICKS_PER_CONCLUSION);
    bench.draft.startUntraced(assertions);
    rule.build(main, partner, detail);
    if (horizon?.discardsBySize(bench.draft) === true) return UNSETTLED;
    const built = observer && bench.draft.literals.toArray();
    const entry = this.storeDraft(rule, main, partner, detail, assertions);
    if (built && entry !== UNSETTLED) observer.concluded?.(built, assertions, entry === NO_ENTRY ? undefined : entry);
    return entry;
  }

  private storeDraft(rule: GeneratingRule, main: Side, partner: Side, detail: number, assertions: Assertions): number {
    const { bench, active, simplifier, weigher, passive, horizon, kept, dependants } = this.parts;
    const { draft } = bench;
    if (!simplifier.simplifyCheaply()) {
      if (!dependants.isRevocable(assertions, draft.assertions)) return NO_ENTRY;
      const entry = passive.addAside(active.rules.indexOf(rule), main.id, partner.id, detail);
      dependants.park(entry, assertions, draft.assertions);
      return UNSETTLED;
    }
    if (draft.literals.length === 0) {
      kept.admit(this.asClause(rule, main, partner, detail));
      return UNSETTLED;
    }
    const first = main.premise.clause;
    const second = partner.premise.clause;
    weigher.weigh(draft, Math.min(first.distance, second.distance), generationAfter(first, second));
    if (horizon?.discardsByWeight(weigher.weights) === true) return UNSETTLED;
    return passive.add(active.rules.indexOf(rule), main.id, partner.id, detail, weigher.weights);
  }

  /** Calls `use` under the unifier of the inference in an entry, unless that is an orphan. */
  private repeat<T>(
    entry: number,
    use: (rule: GeneratingRule, main: Side, partner: Side, detail: number) => T,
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
  private isOrphan(entry: number, main: Premise, partner: Premise): boolean {
    const { passive } = this.parts;
    if (passive.has(entry, Flag.PinnedByMain)) return main.standing === Standing.Removed;
    if (passive.has(entry, Flag.PinnedByPartner)) return partner.standing === Standing.Removed;
    return main.standing !== Standing.Active || partner.standing !== Standing.Active;
  }

  /** Its terms may be scratch. */
  private asClause(rule: GeneratingRule, main: Side, partner: Side, detail: number): Clause {
    const { draft } = this.parts.bench;
    const premises = rule.isUnary ? [main.premise.clause] : [main.premise.clause, partner.premise.clause];
    draft.literals.clear();
    rule.build(main, partner, detail);
    return new Clause(draft.literals.toArray(), { rule: rule.name, premises });
  }
}

function assertionsOf(main: Side, partner: Side): Assertions {
  return union(main.premise.clause.assertions, partner.premise.clause.assertions);
}
