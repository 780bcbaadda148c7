/**
 * Two reasons to skip an inference that are read off the rewrite rules, where the terms cache them.
 *
 * - If a unit rewrites the value of a variable, that instance follows from the unit and a smaller instance of itself.
 * - If a unit rewrites a proper subterm of the overlap, no instance of the positive premise is productive in the model
 *   construction. This is the criterion of prime superposition, by Kapur, Musser and Narendran.
 */
import { type Assertions, isSubset } from '../../clause/assertions';
import type { Clause } from '../../clause/clause';
import type { Substitution } from '../../term/substitution';
import { VariableBank, isVariable, type Term, variable } from '../../term/term';
import { isInPositiveUnitEquation, type Side } from '../../clause/kept-clause';
import type { RewriteRule, RewriteRules } from '../simplifying/rewrite-rules';

export class Reducibility {
  constructor(
    private readonly rules: RewriteRules,
    private readonly unifier: Substitution,
  ) {}

  /** A unit within `assertions` that rewrites the value of a variable of the side's premise. */
  unitForValue(side: Side, variableBank: VariableBank, assertions: Assertions): Clause | undefined {
    const mayBeWholeSide = !side.isOriented && isInPositiveUnitEquation(side);
    for (let i = 0; i < side.premise.variableCount; i++) {
      // At the root of a positive unit, the rule need not be the smaller clause.
      if (
        mayBeWholeSide &&
        (side.term === variable(i, VariableBank.Plain) || side.other === variable(i, VariableBank.Plain))
      )
        continue;
      const unit = usable(this.rules.reducerOf(this.unifier.apply(variable(i, variableBank))), assertions);
      if (unit !== undefined) return unit;
    }
    return undefined;
  }

  unitForOverlap(overlap: Term, assertions: Assertions): Clause | undefined {
    return isVariable(overlap) ? undefined : usable(this.rules.reducerBelow(this.unifier.apply(overlap)), assertions);
  }
}

function usable(rule: RewriteRule | undefined, assertions: Assertions): Clause | undefined {
  return rule !== undefined && isSubset(rule.clause.assertions, assertions) ? rule.clause : undefined;
}
