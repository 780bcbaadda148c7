/** All admissible steps, at the points of the search where they apply. docs/calculus.md has their arguments. */
import { type Assertions, isSubset } from '../../clause/assertions';
import { isPositiveUnitEquation } from '../../clause/clause';
import type { Excuse } from '../../redundancy/observer';
import { Family, type Term } from '../../term/term';
import { isInPositiveUnitEquation, type Premise, type Side } from '../generating/premise';
import type { GeneratingRule } from '../generating/rule';
import type { Workbench } from '../generating/workbench';
import type { Simplifier } from '../simplifying/simplifier';
import { isConnected } from './connectedness';
import { DemodulationStep } from './demodulation-step';
import { Joinability } from './joinability';
import { LiteralConstraints } from './literal-constraints';
import { premiseWithProperPart } from './proper-part';
import { Reducibility } from './reducibility';
import { recordTautologies } from './tautologies';
import { UnitInstances } from './unit-instances';

/** The steps beyond the paper's. */
export const FURTHER_STEPS = [
  'parts',
  'tautologies',
  'units',
  'values',
  'overlaps',
  'joinability',
  'connectedness',
  'literals',
  'branches',
] as const;
export type FurtherStep = (typeof FURTHER_STEPS)[number];
export type FurtherSteps = Readonly<Record<FurtherStep, boolean>>;

/** These take it for granted that a rewrite step makes all instances smaller. */
export const NEEDING_ORDERED_REWRITING: readonly FurtherStep[] = ['values', 'overlaps'];

export class AdmissibleSteps {
  private readonly demodulation: DemodulationStep;
  private readonly unitInstances: UnitInstances;
  private readonly reducibility: Reducibility;
  private readonly joinability: Joinability;
  private readonly literalConstraints: LiteralConstraints;

  constructor(
    private readonly bench: Workbench,
    private readonly simplifier: Simplifier,
    private readonly uses: FurtherSteps,
  ) {
    this.demodulation = new DemodulationStep(bench);
    this.unitInstances = new UnitInstances(bench);
    this.reducibility = new Reducibility(simplifier.rules, bench.unifier);
    this.joinability = new Joinability(bench, simplifier.rules);
    this.literalConstraints = new LiteralConstraints(bench);
  }

  /** Fills the formula of the given clause before its first inference. Returns whether that retires it. */
  beforeActivation(premise: Premise): boolean {
    const { bench, uses } = this;
    if (uses.joinability && isPositiveUnitEquation(bench.bank, premise.clause) && this.joinability.retires(premise))
      return true;
    if (uses.tautologies && premise.variableCount > 0) recordTautologies(bench, premise);
    if (uses.units) this.unitInstances.activate(premise);
    return false;
  }

  /** Whether the inference at hand, which no stored disjunct covers, is skipped. `assertions` are its premises'. */
  skip(rule: GeneratingRule, main: Side, partner: Side, detail: number, assertions: Assertions): boolean {
    const excuse = this.findExcuse(rule, main, partner, detail, assertions);
    if (excuse === undefined) return false;
    this.bench.redundancy.excuse(rule.name, main.premise, rule.isUnary ? undefined : partner.premise, excuse);
    return true;
  }

  /**
   * Records what the inference at hand has made redundant, and returns the premise whose formula now rests on its
   * conclusion. Call it only once that is kept or known to be redundant.
   */
  afterInference(
    rule: GeneratingRule,
    main: Side,
    partner: Side,
    detail: number,
    assertions: Assertions,
  ): Premise | undefined {
    if (rule.name === 'superposition') {
      const { premise } = main;
      const isRecorded = this.mayRestOn(premise, assertions) && this.recordRewriting(partner, main, detail as Term);
      return isRecorded ? premise : undefined;
    }
    const premise = this.uses.parts ? premiseWithProperPart(rule, main, partner) : undefined;
    if (premise === undefined || !this.mayRestOn(premise, assertions)) return undefined;
    const family = premise === main.premise ? Family.Plain : Family.Renamed;
    return this.bench.redundancy.recordPattern(premise, { step: 'part' }, family) ? premise : undefined;
  }

  /** Whether the inference at hand, whose turn has come and on which no disjunct rests, is dropped after all. */
  drop(rule: GeneratingRule, main: Side, partner: Side, detail: number, assertions: Assertions): boolean {
    const { simplifier } = this;
    if (!this.uses.connectedness || !simplifier.rules.hasGuards || rule.name !== 'superposition') return false;
    if (!isInPositiveUnitEquation(main) || !isInPositiveUnitEquation(partner)) return false;
    const { draft, ordering, redundancy, unifier } = this.bench;
    draft.startUntraced(assertions);
    rule.build(main, partner, detail);
    if (!simplifier.simplifyCheaply() || draft.literals.length === 0 || draft.assertions !== assertions) return false;
    const peak = unifier.apply(main.term);
    if (!isConnected(ordering, simplifier.rules, draft.literals.at(0), peak, assertions)) return false;
    redundancy.excuse(rule.name, main.premise, partner.premise, { step: 'connectedness', overlap: detail as Term });
    return true;
  }

  private findExcuse(
    rule: GeneratingRule,
    main: Side,
    partner: Side,
    detail: number,
    assertions: Assertions,
  ): Excuse | undefined {
    const { uses, reducibility } = this;
    const hasRules = this.simplifier.rules.age > 0;
    if (uses.overlaps && hasRules && !rule.isUnary) {
      const overlap = rule.name === 'superposition' ? (detail as Term) : main.term;
      const unit = reducibility.unitForOverlap(overlap, assertions);
      if (unit !== undefined) return { step: 'overlap', unit, overlap };
    }
    if (uses.values && hasRules) {
      let unit = reducibility.unitForValue(main, Family.Plain, assertions);
      if (!rule.isUnary) unit ??= reducibility.unitForValue(partner, Family.Renamed, assertions);
      if (unit !== undefined) return { step: 'value', unit };
    }
    if (uses.literals && !rule.isUnary && this.literalConstraints.covers(main.premise, partner)) {
      return { step: 'literals', index: partner.index };
    }
    return undefined;
  }

  /** Only with `branches` may a formula rest on an assertion that its clause lacks. */
  private mayRestOn(premise: Premise, assertions: Assertions): boolean {
    return this.uses.branches || isSubset(assertions, premise.clause.assertions);
  }

  /** A superposition from a unit gives a disjunct, and one from a longer clause a literal constraint. */
  private recordRewriting(from: Side, into: Side, subterm: Term): boolean {
    const { isUnit } = from.premise;
    if (!(isUnit || this.uses.literals) || !this.bench.redundancy.wantsDisjunct(into.premise)) return false;
    return isUnit ? this.demodulation.record(from, into, subterm) : this.literalConstraints.record(from, into, subterm);
  }
}
