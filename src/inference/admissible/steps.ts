/** All admissible steps, at the points of the search where they apply. docs/calculus.md has their arguments. */
import { type Assertions, isSubset } from '../../clause/assertions';
import { isPositiveUnitEquation } from '../../clause/clause';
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
export type FurtherSteps = Readonly<Record<(typeof FURTHER_STEPS)[number], boolean>>;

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
    const { uses, reducibility } = this;
    const { redundancy } = this.bench;
    if (uses.overlaps && !rule.isUnary && this.simplifier.rules.age > 0) {
      const overlap = rule.name === 'superposition' ? (detail as Term) : main.term;
      const unit = reducibility.unitForOverlap(overlap, assertions);
      if (unit !== undefined)
        return redundancy.excuse(rule.name, main.premise, partner.premise, { step: 'overlap', unit, overlap });
    }
    if (uses.values && this.simplifier.rules.age > 0) {
      let unit = reducibility.unitForValue(main, Family.Plain, assertions);
      if (!rule.isUnary) unit ??= reducibility.unitForValue(partner, Family.Renamed, assertions);
      if (unit !== undefined)
        return redundancy.excuse(rule.name, main.premise, rule.isUnary ? undefined : partner.premise, {
          step: 'value',
          unit,
        });
    }
    if (uses.literals && !rule.isUnary && this.literalConstraints.cover(main.premise, partner)) {
      return redundancy.excuse(rule.name, main.premise, partner.premise, { step: 'literals', index: partner.index });
    }
    return false;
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
    const { uses } = this;
    const { redundancy } = this.bench;
    const isSuperposition = rule.name === 'superposition';
    const premise = isSuperposition
      ? main.premise
      : uses.parts
        ? premiseWithProperPart(rule, main, partner)
        : undefined;
    if (premise === undefined || !(uses.branches || isSubset(assertions, premise.clause.assertions))) return undefined;
    let isRecorded: boolean;
    if (!isSuperposition) {
      isRecorded = redundancy.recordPattern(
        premise,
        { step: 'part' },
        premise === main.premise ? Family.Plain : Family.Renamed,
      );
    } else if (partner.premise.renamed.length === 1) {
      isRecorded = redundancy.wantsDisjunct(premise) && this.demodulation.record(partner, main, detail as Term);
    } else {
      isRecorded =
        uses.literals &&
        redundancy.wantsDisjunct(premise) &&
        this.literalConstraints.record(partner, main, detail as Term);
    }
    return isRecorded ? premise : undefined;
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
    return redundancy.excuse(rule.name, main.premise, partner.premise, {
      step: 'connectedness',
      overlap: detail as Term,
    });
  }
}
