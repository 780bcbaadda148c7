/**
 * Ordered resolution:
 *
 *     ¬A ∨ C \ R₁     A' ∨ D \ R₂
 *     ───────────────────────────     σ = mgu(A, A'), σ ⊭ R₁, σ ⊭ R₂
 *              (C ∨ D)σ
 *
 * The special case of superposition from A' ≈ true into A ≉ true.
 */
import { SubstitutionTree } from '../../index/substitution-tree';
import { atomOf, isPositive, type Literal } from '../../term/literal';
import { Family, NO_TERM } from '../../term/term';
import type { Premise, Side } from './premise';
import type { GeneratingRule } from './rule';
import type { Workbench } from './workbench';

export class Resolution implements GeneratingRule {
  readonly name = 'resolution';
  readonly isUnary = false;
  private readonly positives: SubstitutionTree<Side>;
  private readonly negatives: SubstitutionTree<Side>;

  constructor(private readonly bench: Workbench) {
    this.positives = new SubstitutionTree(bench.bank);
    this.negatives = new SubstitutionTree(bench.bank);
  }

  /** Each side is indexed after its own query, so two sides of one clause meet once. */
  activate(premise: Premise): void {
    for (const side of premise.sides) {
      if (side.other !== NO_TERM || side.isDead) continue;
      if (side.isPositive) for (const negative of this.negatives.unifiable(side.term)) this.attempt(negative, side);
      else for (const positive of this.positives.unifiable(side.term)) this.attempt(side, positive);
      this.indexFor(side).insert(side.term, side);
    }
  }

  insert({ sides }: Premise): void {
    for (const side of sides) if (side.other === NO_TERM) this.indexFor(side).insert(side.term, side);
  }

  partnersOf(literal: Literal): number {
    return (isPositive(literal) ? this.negatives : this.positives).unifiable(atomOf(literal)).length;
  }

  dropDeadSides(premise: Premise): void {
    for (const side of premise.sides) {
      if (side.other === NO_TERM && side.isDead) this.indexFor(side).remove(side.term, side);
    }
  }

  unify(negative: Side, positive: Side): boolean {
    return this.bench.unify(positive.renamedTerm, negative.term);
  }

  build(negative: Side, positive: Side): void {
    this.bench.addAllExcept(negative.premise.clause.literals, negative.index);
    this.bench.addAllExcept(positive.premise.renamed, positive.index);
  }

  private attempt(negative: Side, positive: Side): void {
    const { bench } = this;
    if (!this.unify(negative, positive)) return;
    if (!bench.mayBeMaximal(positive, Family.Renamed, true) || !bench.mayBeMaximal(negative, Family.Plain, false))
      return;
    if (bench.redundancy.skips(this.name, negative.premise, positive.premise, bench.conditions)) return;
    bench.sink.conclude(this, negative, positive, 0);
  }

  private indexFor(side: Side): SubstitutionTree<Side> {
    return side.isPositive ? this.positives : this.negatives;
  }
}
