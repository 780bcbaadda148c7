/**
 * Equality resolution (EqRes):
 *
 *     s ≉ t ∨ C \ R
 *     ─────────────     σ = mgu(s, t), σ ⊭ R
 *          Cσ
 */

import type { CompactInference, CompactRule } from '../../clause/inference';
import { isAtom, type KeptClause, type Side } from '../../clause/kept-clause';
import type { InferenceContext } from './context';
import type { GeneratingRule } from './rule';

export class EqualityResolution implements GeneratingRule, CompactRule {
  readonly name = 'equality_resolution';

  constructor(private readonly context: InferenceContext) {}

  /** A dead side counts too: that it is dead only says that it is never needed as the greater one. */
  activate({ sides }: KeptClause): void {
    sides.forEach((side, i) => {
      const isFirstOfLiteral = i === 0 || sides[i - 1].index !== side.index;
      if (!isFirstOfLiteral || side.isPositive || isAtom(side) || !this.unify(side)) return;
      this.context.performIfMaximal(this, side, 0);
    });
  }

  unify(side: Side): boolean {
    return this.context.unify(side.term, side.other);
  }

  build({ main }: CompactInference): void {
    this.context.addAllExcept(main.premise.clause.literals, main.index);
  }
}
