/**
 * Equality factoring (EqFac):
 *
 *     s ≈ t ∨ s' ≈ t' ∨ C \ R
 *     ───────────────────────     σ = mgu(s, s'), σ ⊭ t ⪰ s, σ ⊭ R
 *      (s ≈ t ∨ t ≉ t' ∨ C)σ
 *
 * Only s ≈ t has to be maximal; s' ≈ t' is any other positive equation. The position of an inference is that of s':
 * twice the index of its equation, plus 1 if it is the right side.
 */

import type { CompactInference, CompactRule } from '../../clause/inference';
import { isAtom, type KeptClause, type Side } from '../../clause/kept-clause';
import { atomOf, isPositive, literalOf, withSides } from '../../term/literal';
import { type Term, VariableBank } from '../../term/term';
import type { InferenceContext } from './context';
import type { GeneratingRule } from './rule';

export class EqualityFactoring implements GeneratingRule, CompactRule {
  readonly name = 'equality_factoring';

  constructor(private readonly context: InferenceContext) {}

  activate({ sides, clause: { literals } }: KeptClause): void {
    const { bank } = this.context;
    for (const side of sides) {
      if (!side.isPositive || isAtom(side) || side.isDead) continue;
      const equality = bank.symbol(atomOf(literals[side.index]));
      literals.forEach((literal, index) => {
        if (index === side.index || !isPositive(literal) || bank.symbol(atomOf(literal)) !== equality) return;
        this.attempt(side, 2 * index);
        this.attempt(side, 2 * index + 1);
      });
    }
  }

  unify(side: Side, _: Side, position: number): boolean {
    return this.context.unify(side.term, this.termAt(side, position));
  }

  build({ main: side, position }: CompactInference): void {
    const { bank, builder } = this.context;
    side.premise.clause.literals.forEach((literal, index) => {
      if (index === position >> 1) {
        literal = withSides(bank, literalOf(atomOf(literal), false), side.other, this.termAt(side, position ^ 1));
      }
      builder.literals.push(this.context.instance(literal));
    });
  }

  private attempt(side: Side, position: number): void {
    if (!this.unify(side, side, position) || !this.context.mayBeGreater(side, VariableBank.Plain)) return;
    this.context.performIfMaximal(this, side, position);
  }

  private termAt(side: Side, position: number): Term {
    return this.context.bank.argument(atomOf(side.premise.clause.literals[position >> 1]), position & 1);
  }
}
