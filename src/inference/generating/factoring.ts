/**
 * Ordered factoring:
 *
 *     A ∨ A' ∨ C \ R
 *     ──────────────     σ = mgu(A, A'), σ ⊭ R
 *        (A ∨ C)σ
 *
 * The special case of equality factoring on A ≈ true and A' ≈ true.
 */
import { atomOf } from '../../term/literal';
import { NO_TERM } from '../../term/term';
import type { KeptClause, Side } from '../../clause/kept-clause';
import { UnaryRule } from './unary-rule';

export class Factoring extends UnaryRule {
  readonly name = 'factoring';

  /** A literal that unifies with a maximal one and stays maximal was maximal before, so both are sides. */
  activate(premise: KeptClause): void {
    const atoms = premise.sides.filter((side) => side.isPositive && side.other === NO_TERM);
    for (let i = 0; i < atoms.length; i++) {
      for (let j = i + 1; j < atoms.length; j++) {
        if (this.unify(atoms[i], atoms[i], atoms[j].index)) this.perform(atoms[i], atoms[j].index);
      }
    }
  }

  unify(side: Side, _: Side, otherIndex: number): boolean {
    return this.context.unify(side.term, atomOf(side.premise.clause.literals[otherIndex]));
  }

  build(side: Side, _: Side, otherIndex: number): void {
    this.context.addAllExcept(side.premise.clause.literals, otherIndex);
  }
}
