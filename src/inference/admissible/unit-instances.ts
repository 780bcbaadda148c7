/** An instance that contains an instance of a unit, and at least one more literal, is redundant. */
import { isSubset } from '../../clause/assertions';
import { ClauseState, type KeptClause } from '../../clause/kept-clause';
import { SubstitutionTree } from '../../index/substitution-tree';
import type { InitialStep } from '../../redundancy/admissible-steps';
import { atomOf, isPositive, type Literal } from '../../term/literal';
import type { InferenceContext } from '../generating/context';

/** More patterns for one literal cost more to check than they save. */
const MAX_UNITS_PER_LITERAL = 16;

export class UnitInstances implements InitialStep {
  private readonly positives: SubstitutionTree<KeptClause>;
  private readonly negatives: SubstitutionTree<KeptClause>;

  constructor(private readonly context: InferenceContext) {
    this.positives = new SubstitutionTree(context.bank);
    this.negatives = new SubstitutionTree(context.bank);
  }

  /** Remembers a unit, or fills the formula of a longer clause from the units so far. */
  fillFormula(premise: KeptClause): boolean {
    const { literals } = premise.clause;
    if (premise.isUnit) this.unitsLike(literals[0]).insert(atomOf(literals[0]), premise);
    else if (premise.variableCount > 0) for (const literal of literals) this.record(premise, literal);
    return false;
  }

  private record(premise: KeptClause, literal: Literal): void {
    const { context } = this;
    const units = this.unitsLike(literal)
      .unifiable(atomOf(literal))
      .filter(
        (unit) => unit.state !== ClauseState.Removed && isSubset(unit.clause.assertions, premise.clause.assertions),
      );
    for (const unit of units.slice(0, MAX_UNITS_PER_LITERAL)) {
      if (context.unify(atomOf(unit.renamed[0]), atomOf(literal))) {
        context.redundancy.recordPattern(premise, { kind: 'unit', unit: unit.clause });
      }
    }
  }

  private unitsLike(literal: Literal): SubstitutionTree<KeptClause> {
    return isPositive(literal) ? this.positives : this.negatives;
  }
}
