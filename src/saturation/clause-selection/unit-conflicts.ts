/** Otter's unit conflict: a unit that clashes with a kept one should not wait for its turn, however large it is. */
import type { Clause } from '../../clause/clause';
import { SubstitutionTree } from '../../index/substitution-tree';
import type { TermBank } from '../../term/bank';
import { atomOf, isEquation, isPositive, leftSide, type Literal, mirrored, rightSide } from '../../term/literal';
import { Substitution } from '../../term/substitution';

export class UnitConflicts {
  private readonly positives: SubstitutionTree<Clause>;
  private readonly negatives: SubstitutionTree<Clause>;
  private readonly unifier: Substitution;

  constructor(private readonly bank: TermBank) {
    this.positives = new SubstitutionTree(bank);
    this.negatives = new SubstitutionTree(bank);
    this.unifier = new Substitution(bank);
  }

  insert(clause: Clause): void {
    for (const form of this.formsOf(clause)) this.treeFor(isPositive(form)).insert(atomOf(form), clause);
  }

  remove(clause: Clause): void {
    for (const form of this.formsOf(clause)) this.treeFor(isPositive(form)).remove(atomOf(form), clause);
  }

  /** Whether the literal contradicts a unit or reflexivity. */
  refute(literal: Literal): boolean {
    const { bank, unifier } = this;
    if (this.treeFor(!isPositive(literal)).unifiable(atomOf(literal)).length > 0) return true;
    if (isPositive(literal) || !isEquation(bank, literal)) return false;
    unifier.clear();
    return unifier.unify(leftSide(bank, literal), rightSide(bank, literal));
  }

  private treeFor(positive: boolean): SubstitutionTree<Clause> {
    return positive ? this.positives : this.negatives;
  }

  private formsOf({ literals }: Clause): readonly Literal[] {
    if (literals.length !== 1) return [];
    return isEquation(this.bank, literals[0]) ? [literals[0], mirrored(this.bank, literals[0])] : literals;
  }
}
