/**
 * Equality factoring:
 *
 *     s ≈ t ∨ s' ≈ t' ∨ C \ R
 *     ───────────────────────     σ = mgu(s, s'), σ ⊭ t ⪰ s, σ ⊭ R
 *      (s ≈ t ∨ t ≉ t' ∨ C)σ
 *
 * Only s ≈ t has to be maximal; s' ≈ t' is any other positive equation. The detail of an inference is twice the index
 * of that equation, plus the argument that is s'.
 */
import { atomOf, isPositive, literalOf, withSides } from '../../term/literal';
import { VariableBank, NO_TERM, type Term } from '../../term/term';
import type { KeptClause, Side } from '../../clause/kept-clause';
import { UnaryRule } from './unary-rule';

export class EqualityFactoring extends UnaryRule {
  readonly name = 'equality_factoring';

  activate({ sides, clause: { literals } }: KeptClause): void {
    const { bank } = this.context;
    for (const side of sides) {
      if (!side.isPositive || side.other === NO_TERM || side.isDead) continue;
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

  build(side: Side, _: Side, position: number): void {
    const { bank, builder } = this.context;
    side.premise.clause.literals.forEach((literal, index) => {
      if (index === position >> 1) {
        literal = withSides(bank, literalOf(atomOf(literal), false), side.other, this.termAt(side, position ^ 1));
      }
      builder.literals.push(this.context.instance(literal));
    });
  }

  private attempt(side: Side, position: number): void {
    if (this.unify(side, side, position) && this.context.mayBeGreater(side, VariableBank.Plain))
      this.perform(side, position);
  }

  private termAt(side: Side, position: number): Term {
    return this.context.bank.argument(atomOf(side.premise.clause.literals[position >> 1]), position & 1);
  }
}
