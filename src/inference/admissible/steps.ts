/** All admissible steps, at the points of the search where they apply. docs/calculus.md has their arguments. */
import { type Assertions, isSubset } from '../../clause/assertions';
import { isPositiveUnitEquation } from '../../clause/clause';
import type { RedundancyCriterion } from '../../redundancy/observer';
import { VariableBank, type Term } from '../../term/term';
import { isInPositiveUnitEquation, type KeptClause, type Side } from '../../clause/kept-clause';
import type { GeneratingRule } from '../generating/rule';
import type { InferenceContext } from '../generating/context';
import type { Simplifier } from '../simplifying/simplifier';
import { isConnected } from './connectedness';
import { DemodulationStep } from '../../redundancy/demodulation-step';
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
    private readonly context: InferenceContext,
    private readonly simplifier: Simplifier,
    private readonly uses: FurtherSteps,
  ) {
    this.demodulation = new DemodulationStep(context);
    this.unitInstances = new UnitInstances(context);
    this.reducibility = new Reducibility(simplifier.rules, context.unifier);
    this.joinability = new Joinability(context, simplifier.rules);
    this.literalConstraints = new LiteralConstraints(context);
  }

  /** Fills the formula of the given clause before its first inference. Returns whether that retires it. */
  beforeActivation(premise: KeptClause): boolean {
    const { context, uses } = this;
    if (uses.joinability && isPositiveUnitEquation(context.bank, premise.clause) && this.joinability.retires(premise))
      return true;
    if (uses.tautologies && premise.variableCount > 0) recordTautologies(context, premise);
    if (uses.units) this.unitInstances.activate(premise);
    return false;
  }

  /** Whether the inference at hand, which no stored disjunct covers, is skipped. `assertions` are its premises'. */
  skip(rule: GeneratingRule, main: Side, partner: Side, position: number, assertions: Assertions): boolean {
    const criterion = this.findExcuse(rule, main, partner, position, assertions);
    if (criterion === undefined) return false;
    this.context.redundancy.skipByCriterion(
      rule.name,
      main.premise,
      rule.isUnary ? undefined : partner.premise,
      criterion,
    );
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
    position: number,
    assertions: Assertions,
  ): KeptClause | undefined {
    if (rule.name === 'superposition') {
      const { premise } = main;
      const isRecorded = this.mayRestOn(premise, assertions) && this.recordRewriting(partner, main, position as Term);
      return isRecorded ? premise : undefined;
    }
    const premise = this.uses.parts ? premiseWithProperPart(rule, main, partner) : undefined;
    if (premise === undefined || !this.mayRestOn(premise, assertions)) return undefined;
    const variableBank = premise === main.premise ? VariableBank.Plain : VariableBank.Renamed;
    return this.context.redundancy.recordPattern(premise, { step: 'part' }, variableBank) ? premise : undefined;
  }

  /** Whether the inference at hand, whose turn has come and on which no disjunct rests, is dropped after all. */
  drop(rule: GeneratingRule, main: Side, partner: Side, position: number, assertions: Assertions): boolean {
    const { simplifier } = this;
    if (!this.uses.connectedness || !simplifier.rules.hasGuards || rule.name !== 'superposition') return false;
    if (!isInPositiveUnitEquation(main) || !isInPositiveUnitEquation(partner)) return false;
    const { builder, ordering, redundancy, unifier } = this.context;
    builder.startUntraced(assertions);
    rule.build(main, partner, position);
    if (!simplifier.simplifyCheaply() || builder.literals.length === 0 || builder.assertions !== assertions)
      return false;
    const peak = unifier.apply(main.term);
    if (!isConnected(ordering, simplifier.rules, builder.literals.at(0), peak, assertions)) return false;
    redundancy.skipByCriterion(rule.name, main.premise, partner.premise, {
      step: 'connectedness',
      overlap: position as Term,
    });
    return true;
  }

  private findExcuse(
    rule: GeneratingRule,
    main: Side,
    partner: Side,
    position: number,
    assertions: Assertions,
  ): RedundancyCriterion | undefined {
    const { uses, reducibility } = this;
    const hasRules = this.simplifier.rules.age > 0;
    if (uses.overlaps && hasRules && !rule.isUnary) {
      const overlap = rule.name === 'superposition' ? (position as Term) : main.term;
      const unit = reducibility.unitForOverlap(overlap, assertions);
      if (unit !== undefined) return { step: 'overlap', unit, overlap };
    }
    if (uses.values && hasRules) {
      let unit = reducibility.unitForValue(main, VariableBank.Plain, assertions);
      if (!rule.isUnary) unit ??= reducibility.unitForValue(partner, VariableBank.Renamed, assertions);
      if (unit !== undefined) return { step: 'value', unit };
    }
    if (uses.literals && !rule.isUnary && this.literalConstraints.covers(main.premise, partner)) {
      return { step: 'literals', index: partner.index };
    }
    return undefined;
  }

  /** Only with `branches` may a formula rest on an assertion that its clause lacks. */
  private mayRestOn(premise: KeptClause, assertions: Assertions): boolean {
    return this.uses.branches || isSubset(assertions, premise.clause.assertions);
  }

  /** A superposition from a unit gives a disjunct, and one from a longer clause a literal constraint. */
  private recordRewriting(from: Side, into: Side, subterm: Term): boolean {
    const { isUnit } = from.premise;
    if (!(isUnit || this.uses.literals) || !this.context.redundancy.wantsDisjunct(into.premise)) return false;
    return isUnit ? this.demodulation.record(from, into, subterm) : this.literalConstraints.record(from, into, subterm);
  }
}
