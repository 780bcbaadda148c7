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
import { Family, NO_TERM, type Term } from '../../term/term';
import type { Premise, Side } from './premise';
import { UnaryRule } from './unary-rule';

export class EqualityFactoring extends UnaryRule {
  readonly name = 'equality_factoring';

  activate({ sides, clause: { literals } }: Premise): void {
    const { bank } = this.bench;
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

  unify(side: Side, _: Side, detail: number): boolean {
    return this.bench.unify(side.term, this.termAt(side, detail));
  }

  build(side: Side, _: Side, detail: number): void {
    const { bank, draft } = this.bench;
    side.premise.clause.literals.forEach((literal, index) => {
      if (index === detail >> 1) {
        literal = withSides(bank, literalOf(atomOf(literal), false), side.other, this.termAt(side, detail ^ 1));
      }
      draft.literals.push(this.bench.instance(literal));
    });
  }

  private attempt(side: Side, detail: number): void {
    if (this.unify(side, side, detail) && this.bench.mayBeGreater(side, Family.Plain)) this.perform(side, detail);
  }

  private termAt(side: Side, detail: number): Term {
    return this.bench.bank.argument(atomOf(side.premise.clause.literals[detail >> 1]), detail & 1);
  }
}
