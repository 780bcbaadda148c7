/** An instance that contains an instance of a unit, and at least one more literal, is redundant. */
import { isSubset } from '../../clause/assertions';
import { SubstitutionTree } from '../../index/substitution-tree';
import { atomOf, isPositive, type Literal } from '../../term/literal';
import { type Premise, Standing } from '../generating/premise';
import type { Workbench } from '../generating/workbench';

/** More patterns for one literal cost more to check than they save. */
const MAX_UNITS_PER_LITERAL = 16;

export class UnitInstances {
  private readonly positives: SubstitutionTree<Premise>;
  private readonly negatives: SubstitutionTree<Premise>;

  constructor(private readonly bench: Workbench) {
    this.positives = new SubstitutionTree(bench.bank);
    this.negatives = new SubstitutionTree(bench.bank);
  }

  /** Remembers a unit, or fills the formula of a longer clause from the units so far. */
  activate(premise: Premise): void {
    const { literals } = premise.clause;
    if (premise.isUnit) this.unitsLike(literals[0]).insert(atomOf(literals[0]), premise);
    else if (premise.variableCount > 0) for (const literal of literals) this.record(premise, literal);
  }

  private record(premise: Premise, literal: Literal): void {
    const { bench } = this;
    const units = this.unitsLike(literal)
      .unifiable(atomOf(literal))
      .filter(
        (unit) => unit.standing !== Standing.Removed && isSubset(unit.clause.assertions, premise.clause.assertions),
      );
    for (const unit of units.slice(0, MAX_UNITS_PER_LITERAL)) {
      if (bench.unify(atomOf(unit.renamed[0]), atomOf(literal))) {
        bench.redundancy.recordPattern(premise, { step: 'unit', unit: unit.clause });
      }
    }
  }

  private unitsLike(literal: Literal): SubstitutionTree<Premise> {
    return isPositive(literal) ? this.positives : this.negatives;
  }
}
