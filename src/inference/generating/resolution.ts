/**
 * Ordered resolution:
 *
 *     ¬A ∨ C \ R₁     A' ∨ D \ R₂
 *     ───────────────────────────     σ = mgu(A, A'), σ ⊭ R₁, σ ⊭ R₂
 *              (C ∨ D)σ
 *
 * The special case of superposition from A' ≈ true into A ≉ true.
 */
import type { CompactInference, CompactRule } from '../../clause/inference';
import { isAtom, type KeptClause, type Side } from '../../clause/kept-clause';
import { SubstitutionTree } from '../../index/substitution-tree';
import { atomOf, isPositive, type Literal } from '../../term/literal';
import { VariableBank } from '../../term/term';
import type { InferenceContext } from './context';
import type { GeneratingRule } from './rule';

export class Resolution implements GeneratingRule, CompactRule {
  readonly name = 'resolution';
  private readonly positives: SubstitutionTree<Side>;
  private readonly negatives: SubstitutionTree<Side>;

  constructor(private readonly context: InferenceContext) {
    this.positives = new SubstitutionTree(context.bank);
    this.negatives = new SubstitutionTree(context.bank);
  }

  /** Each side is indexed after its own query, so two sides of one clause meet once. */
  activate(premise: KeptClause): void {
    for (const side of premise.sides) {
      if (!isAtom(side) || side.isDead) continue;
      if (side.isPositive) for (const negative of this.negatives.unifiable(side.term)) this.attempt(negative, side);
      else for (const positive of this.positives.unifiable(side.term)) this.attempt(side, positive);
      // One of those inferences may have retired the clause.
      if (!side.isDead) this.indexFor(side).insert(side.term, side);
    }
  }

  insert({ sides }: KeptClause): void {
    for (const side of sides) if (isAtom(side)) this.indexFor(side).insert(side.term, side);
  }

  partnersOf(literal: Literal): number {
    return (isPositive(literal) ? this.negatives : this.positives).unifiable(atomOf(literal)).length;
  }

  dropDeadSides(premise: KeptClause): void {
    for (const side of premise.sides) {
      if (isAtom(side) && side.isDead) this.indexFor(side).remove(side.term, side);
    }
  }

  unify(negative: Side, positive: Side): boolean {
    return this.context.unify(positive.renamedTerm, negative.term);
  }

  build({ main: negative, partner: positive }: CompactInference): void {
    this.context.addAllExcept(negative.premise.clause.literals, negative.index);
    this.context.addAllExcept(positive.premise.renamed, positive.index);
  }

  private attempt(negative: Side, positive: Side): void {
    const { context } = this;
    if (!this.unify(negative, positive)) return;
    if (
      !context.mayBeMaximal(positive, VariableBank.Renamed, true) ||
      !context.mayBeMaximal(negative, VariableBank.Plain, false)
    )
      return;
    context.perform(this, negative, positive, 0);
  }

  private indexFor(side: Side): SubstitutionTree<Side> {
    return side.isPositive ? this.positives : this.negatives;
  }
}
