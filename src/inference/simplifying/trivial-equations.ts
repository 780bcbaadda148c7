/**
 * Removal of trivial equations:
 *
 *     s ≈ s ∨ C          s ≉ s ∨ C
 *     ═════════          ═════════
 *                            C
 */

import type { ClauseBuilder } from '../../clause/builder';
import type { TermBank } from '../../term/bank';
import { isEquation, isPositive, leftSide, rightSide } from '../../term/literal';
import { type ForwardSimplification, Next } from './rule';

export class TrivialEquations implements ForwardSimplification {
  constructor(private readonly bank: TermBank) {}

  simplify(clause: ClauseBuilder): Next {
    const { bank } = this;
    const { literals } = clause;
    let kept = 0;
    for (let i = 0; i < literals.length; i++) {
      const literal = literals.at(i);
      if (!isEquation(bank, literal) || leftSide(bank, literal) !== rightSide(bank, literal))
        literals.set(kept++, literal);
      else if (isPositive(literal)) return Next.Delete;
    }
    if (kept < literals.length) {
      literals.length = kept;
      clause.recordInference('trivial_inequality_removal');
    }
    return Next.Continue;
  }
}
