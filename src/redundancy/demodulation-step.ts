/**
 * The demodulation step: after a superposition from a unit l ≈ r into C[l'], the instances of Cσ with l ≻ r follow from
 * the unit and the conclusion. They are redundant where both of those are smaller.
 *
 * In the clause ordering of encompassment demodulation (see docs/calculus.md) that is always so, unless C is a positive
 * unit s ≈ t. Equal ground sides of such units are compared by how general they were before instantiation.
 */
import { ConstraintStack } from '../order/constraint-stack';
import { Matcher } from '../term/matcher';
import type { Term } from '../term/term';
import { isInPositiveUnitEquation, type Side } from '../clause/kept-clause';
import type { InferenceContext } from '../inference/generating/context';

export class DemodulationStep {
  private readonly matcher: Matcher;
  private readonly constraints = new ConstraintStack();

  constructor(private readonly context: InferenceContext) {
    this.matcher = new Matcher(context.bank);
  }

  /** Returns whether it recorded a disjunct. */
  record(unit: Side, into: Side, subterm: Term): boolean {
    const { constraints } = this;
    const { redundancy, unifier } = this.context;
    constraints.truncate(0);
    if (isInPositiveUnitEquation(into)) {
      if (subterm !== into.term) this.constrainBelowRoot(into);
      else if (!this.constrainAtRoot(unit, into)) return false;
    }
    if (!unit.isOriented) constraints.push(unifier.apply(subterm), unifier.apply(unit.renamedOther));
    return redundancy.record(into.premise, constraints, { step: 'demodulation', unit: unit.premise.clause });
  }

  /** The conclusion has tσ for t. If that is a proper instance, the conclusion is smaller only where s ≻ t. */
  private constrainBelowRoot(into: Side): void {
    if (into.isOriented) return;
    const { unifier } = this.context;
    const other = unifier.apply(into.other);
    if (!this.matcher.generalises(other, into.other)) this.constraints.push(unifier.apply(into.term), other);
  }

  /** The unit is smaller if l is strictly more general than s, or is a variant of it and t ≻ r. */
  private constrainAtRoot(unit: Side, into: Side): boolean {
    const { unifier } = this.context;
    if (!this.matcher.generalises(unit.term, into.term)) return false;
    if (this.matcher.generalises(into.term, unit.term)) {
      this.constraints.push(unifier.apply(into.other), unifier.apply(unit.renamedOther));
    }
    return true;
  }
}
