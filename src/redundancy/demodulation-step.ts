/**
 * The demodulation step: after a superposition from a unit l ≈ r into C[l'], the instances of Cσ with l ≻ r follow from
 * the unit and the conclusion. They are redundant where both of those are smaller.
 *
 * In the clause ordering of encompassment demodulation (see docs/calculus.md) that is always so, unless C is a positive
 * unit s ≈ t. Equal ground sides of such units are compared by how general they were before instantiation.
 */

import type { CompactInference } from '../clause/inference';
import { isInPositiveUnitEquation, type KeptClause, type Side } from '../clause/kept-clause';
import { ConstraintStack } from '../order/constraint-stack';
import type { TermBank } from '../term/bank';
import { Matcher } from '../term/matcher';
import type { Substitution } from '../term/substitution';
import type { Term } from '../term/term';
import type { ConclusionStep } from './admissible-steps';
import type { RedundancyEngine } from './engine';

export class DemodulationStep implements ConclusionStep {
  private readonly matcher: Matcher;
  private readonly constraints = new ConstraintStack();

  constructor(
    bank: TermBank,
    private readonly unifier: Substitution,
    private readonly engine: RedundancyEngine,
  ) {
    this.matcher = new Matcher(bank);
  }

  premiseOf({ rule, main, partner }: CompactInference): KeptClause | undefined {
    return rule.name === 'superposition' && partner.premise.isUnit ? main.premise : undefined;
  }

  record({ main: into, partner: unit, position }: CompactInference): boolean {
    const { constraints, engine, unifier } = this;
    if (!engine.wantsDisjunct(into.premise)) return false;
    const subterm = position as Term;
    constraints.truncate(0);
    if (isInPositiveUnitEquation(into)) {
      if (subterm !== into.term) this.constrainBelowRoot(into);
      else if (!this.constrainAtRoot(unit, into)) return false;
    }
    if (!unit.isOriented) constraints.push(unifier.apply(subterm), unifier.apply(unit.renamedOther));
    return engine.record(into.premise, constraints, { kind: 'demodulation', unit: unit.premise.clause });
  }

  /** The conclusion has tσ for t. If that is a proper instance, the conclusion is smaller only where s ≻ t. */
  private constrainBelowRoot(into: Side): void {
    if (into.isOriented) return;
    const other = this.unifier.apply(into.other);
    if (!this.matcher.generalises(other, into.other)) this.constraints.push(this.unifier.apply(into.term), other);
  }

  /** The unit is smaller if l is strictly more general than s, or is a variant of it and t ≻ r. */
  private constrainAtRoot(unit: Side, into: Side): boolean {
    if (!this.matcher.generalises(unit.term, into.term)) return false;
    if (this.matcher.generalises(into.term, unit.term)) {
      this.constraints.push(this.unifier.apply(into.other), this.unifier.apply(unit.renamedOther));
    }
    return true;
  }
}
