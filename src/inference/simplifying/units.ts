/**
 * Subsumption by a unit, and unit deletion:
 *
 *     L     ¬Lσ ∨ C          s ≈ t     u[sσ] ≉ u[tσ] ∨ C
 *     ═════════════          ═══════════════════════════
 *     L        C             s ≈ t            C
 *
 * In the same way s ≈ t subsumes u[sσ] ≈ u[tσ] ∨ C.
 */
import type { ClauseBuilder } from '../../clause/builder';
import type { Clause } from '../../clause/clause';
import { atomOf, isPositive, isWide, type Literal } from '../../term/literal';
import { type ForwardSimplification, Next } from './rule';
import type { UnitIndex } from './unit-index';

/** Both rules in one pass over the literals. Oriented equations are left to demodulation and to the rule below. */
export class UnitSimplification implements ForwardSimplification {
  readonly indexes: [UnitIndex];

  constructor(
    private readonly units: UnitIndex,
    private readonly uses: { readonly subsumption: boolean; readonly deletion: boolean },
  ) {
    this.indexes = [units];
  }

  simplify(clause: ClauseBuilder): Next {
    const { literals } = clause;
    if (isWide(literals)) this.deleteAtOnce(clause);
    for (let i = literals.length - 1; i >= 0; i--) {
      const literal = literals.at(i);
      const unit = this.unitRefuting(literal);
      if (unit !== undefined) {
        literals.removeAt(i);
        clause.recordInference('unit_deletion', [unit]);
      } else if (this.uses.subsumption) {
        const subsumer = this.units.unitImplying(atomOf(literal), isPositive(literal));
        if (subsumer === undefined) continue;
        clause.relyOn(subsumer);
        return Next.Delete;
      }
    }
    return Next.Continue;
  }

  /** A step for each literal would copy the clause each time. This step lists one unit for each deleted literal, in order. */
  private deleteAtOnce(clause: ClauseBuilder): void {
    const units: Clause[] = [];
    clause.literals.retain((literal) => {
      const unit = this.unitRefuting(literal);
      if (unit !== undefined) units.push(unit);
      return unit === undefined;
    });
    if (units.length > 0) clause.recordInference('unit_deletion', units);
  }

  private unitRefuting(literal: Literal): Clause | undefined {
    return this.uses.deletion ? this.units.unitImplying(atomOf(literal), !isPositive(literal)) : undefined;
  }
}

/** Demodulation finds nearly all of these cases, so the rest are looked for only in a clause that is about to be kept. */
export class SubsumptionByOrientedEquations implements ForwardSimplification {
  readonly indexes: [UnitIndex];

  constructor(units: UnitIndex) {
    this.indexes = [units];
  }

  simplify(clause: ClauseBuilder): Next {
    for (let i = 0; i < clause.literals.length; i++) {
      const subsumer = this.indexes[0].orientedEquationFor(clause.literals.at(i));
      if (subsumer === undefined) continue;
      clause.relyOn(subsumer);
      return Next.Delete;
    }
    return Next.Continue;
  }
}
