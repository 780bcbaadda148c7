/**
 * Ordered factoring:
 *
 *     A ∨ A' ∨ C \ R
 *     ──────────────     σ = mgu(A, A'), σ ⊭ R
 *        (A ∨ C)σ
 *
 * The special case of equality factoring on A ≈ true and A' ≈ true. The position of an inference is the index of A'.
 */

import type { CompactInference, CompactRule } from '../../clause/inference';
import { isAtom, type KeptClause, type Side } from '../../clause/kept-clause';
import { atomOf } from '../../term/literal';
import type { InferenceContext } from './context';
import type { GeneratingRule } from './rule';

export class Factoring implements GeneratingRule, CompactRule {
  readonly name = 'factoring';

  constructor(private readonly context: InferenceContext) {}

  /** A literal that unifies with a maximal one and stays maximal was maximal before, so both are sides. */
  activate(given: KeptClause): void {
    const atoms = given.sides.filter((side) => side.isPositive && isAtom(side));
    for (let i = 0; i < atoms.length; i++) {
      for (let j = i + 1; j < atoms.length; j++) {
        if (!this.unify(atoms[i], atoms[i], atoms[j].index)) continue;
        this.context.performIfMaximal(this, atoms[i], atoms[j].index);
      }
    }
  }

  unify(side: Side, _: Side, position: number): boolean {
    return this.context.unify(side.term, atomOf(side.premise.clause.literals[position]));
  }

  build({ main, position }: CompactInference): void {
    this.context.addAllExcept(main.premise.clause.literals, position);
  }
}
