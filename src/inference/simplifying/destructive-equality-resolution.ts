/**
 * Destructive equality resolution:
 *
 *     x ≉ t ∨ C
 *     ═════════     x does not occur in t
 *      C{x ↦ t}
 *
 * The two clauses are equivalent, but the lower can be the larger, and Waldmann has shown that superposition with the
 * unrestricted rule is incomplete. So it is unrestricted only on input clauses. Later, t must be a variable or x must
 * not occur in C, and then the premise is redundant.
 */
import type { ClauseBuilder } from '../../clause/builder';
import type { TermBank } from '../../term/bank';
import { atomOf, isEquation, isPositive, leftSide, rightSide, withAtom } from '../../term/literal';
import { Substitution } from '../../term/substitution';
import { isVariable, type Term } from '../../term/term';
import { contains } from '../../term/traversal';
import { type ForwardSimplification, Next } from './rule';

export class DestructiveEqualityResolution implements ForwardSimplification {
  private readonly substitution: Substitution;

  constructor(
    private readonly bank: TermBank,
    private readonly mode: 'restricted' | 'unrestricted',
  ) {
    this.substitution = new Substitution(bank);
  }

  simplify(builder: ClauseBuilder): Next {
    const { bank } = this;
    const length = builder.literals.length;
    for (let i = length - 1; i >= 0; i--) {
      const literal = builder.literals.at(i);
      if (isPositive(literal) || !isEquation(bank, literal)) continue;
      const left = leftSide(bank, literal);
      const right = rightSide(bank, literal);
      if (this.mayEliminate(builder, i, left, right)) this.eliminate(builder, i, left, right);
      else if (this.mayEliminate(builder, i, right, left)) this.eliminate(builder, i, right, left);
    }
    // The unrestricted rule runs alone, and a second pass is left to the restricted one.
    return builder.literals.length < length && this.mode === 'restricted' ? Next.Restart : Next.Continue;
  }

  private mayEliminate({ literals }: ClauseBuilder, index: number, variable: Term, value: Term): boolean {
    if (!isVariable(variable) || contains(this.bank, value, variable)) return false;
    if (this.mode === 'unrestricted' || isVariable(value)) return true;
    for (let i = 0; i < literals.length; i++) {
      if (i !== index && contains(this.bank, atomOf(literals.at(i)), variable)) return false;
    }
    return true;
  }

  private eliminate(builder: ClauseBuilder, index: number, variable: Term, value: Term): void {
    const { substitution } = this;
    const { literals } = builder;
    substitution.clear();
    substitution.bind(variable, value);
    literals.removeAt(index);
    for (let i = 0; i < literals.length; i++) {
      literals.set(i, withAtom(literals.at(i), substitution.apply(atomOf(literals.at(i)))));
    }
    builder.recordInference('destructive_equality_resolution');
  }
}
