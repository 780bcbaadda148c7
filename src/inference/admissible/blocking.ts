/**
 * Blocking, after Slagle: an inference is redundant if a unit rewrites the value that the unifier gives a variable. That
 * instance of the premise follows from the unit and from a smaller instance of the same premise.
 */

import { type CompactInference, variableBankAt } from '../../clause/inference';
import { isInPositiveUnitEquation, type Side } from '../../clause/kept-clause';
import type { CriterionTest } from '../../redundancy/admissible-steps';
import type { RedundancyCriterion } from '../../redundancy/observer';
import type { Substitution } from '../../term/substitution';
import { variable, VariableBank } from '../../term/term';
import { type RewriteRules, unitWithin } from '../simplifying/rewrite-rules';

export class Blocking implements CriterionTest {
  constructor(
    private readonly rules: RewriteRules,
    private readonly unifier: Substitution,
  ) {}

  criterionFor({ premises, main, partner, assertions }: CompactInference): RedundancyCriterion | undefined {
    if (this.rules.age === 0) return undefined;
    for (let index = 0; index < premises.length; index++) {
      for (let i = 0; i < premises[index].variableCount; i++) {
        if (this.isWholeSideOfUnit(i, index === 0 ? main : partner)) continue;
        const value = this.unifier.apply(variable(i, variableBankAt(index)));
        const unit = unitWithin(this.rules.reducerOf(value), assertions);
        if (unit !== undefined) return { kind: 'blocking', unit };
      }
    }
    return undefined;
  }

  /** At the root of a positive unit, the rule need not be the smaller clause. */
  private isWholeSideOfUnit(variableNumber: number, side: Side): boolean {
    const plain = variable(variableNumber, VariableBank.Plain);
    return !side.isOriented && isInPositiveUnitEquation(side) && (side.term === plain || side.other === plain);
  }
}
