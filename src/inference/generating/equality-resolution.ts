/**
 * Equality resolution:
 *
 *     s ≉ t ∨ C \ R
 *     ─────────────     σ = mgu(s, t), σ ⊭ R
 *          Cσ
 */
import { NO_TERM } from '../../term/term';
import type { KeptClause, Side } from '../../clause/kept-clause';
import { UnaryRule } from './unary-rule';

export class EqualityResolution extends UnaryRule {
  readonly name = 'equality_resolution';

  /** A dead side counts too: it only says that the side is never needed as the greater one. */
  activate({ sides }: KeptClause): void {
    sides.forEach((side, i) => {
      const isFirstOfLiteral = i === 0 || sides[i - 1].index !== side.index;
      if (isFirstOfLiteral && !side.isPositive && side.other !== NO_TERM && this.unify(side)) this.perform(side, 0);
    });
  }

  unify(side: Side): boolean {
    return this.context.unify(side.term, side.other);
  }

  build(side: Side): void {
    this.context.addAllExcept(side.premise.clause.literals, side.index);
  }
}
