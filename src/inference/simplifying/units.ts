/**
 * Subsumption by a unit, and unit deletion:
 *
 *     L     ¬Lσ ∨ C          s ≈ t     u[sσ] ≉ u[tσ] ∨ C
 *     ═════════════          ═══════════════════════════
 *     L        C             s ≈ t            C
 *
 * In the same way s ≈ t subsumes u[sσ] ≈ u[tσ] ∨ C.
 */
import type { Clause } from '../../clause/clause';
import type { ClauseBuilder } from '../../clause/builder';
import { CodeTree } from '../../index/code-tree';
import type { Ordering } from '../../order/ordering';
import type { TermBank } from '../../term/bank';
import {
  atomOf,
  isEquation,
  isPositive,
  isWide,
  leftSide,
  type Literal,
  mirrored,
  rightSide,
} from '../../term/literal';
import type { SymbolId } from '../../term/signature';
import type { Term } from '../../term/term';
import { soleDifference } from '../../term/traversal';

function keyOf(predicate: SymbolId, positive: boolean): number {
  return 2 * predicate + (positive ? 1 : 0);
}

export class Units {
  private readonly bank: TermBank;
  private readonly general: CodeTree<Clause>;
  /** Oriented equations lie apart. Demodulation does nearly all their work, so fresh conclusions do not ask them. */
  private readonly oriented: CodeTree<Clause>;
  /** For each sort its equality, or -1. */
  private readonly equalities: Int32Array;

  constructor(private readonly ordering: Ordering) {
    const { bank } = ordering;
    this.bank = bank;
    this.general = new CodeTree(bank);
    this.oriented = new CodeTree(bank);
    const { symbols, sorts } = bank.signature;
    this.equalities = new Int32Array(sorts.length).fill(-1);
    symbols.forEach(({ argumentSorts }, symbol) => {
      if (bank.isEquality(symbol)) this.equalities[argumentSorts[0]] = symbol;
    });
  }

  insert(unit: Clause): void {
    this.forEachForm(unit, (tree, key) => tree.insert(key, unit));
  }

  remove(unit: Clause): void {
    this.forEachForm(unit, (tree, key) => tree.remove(key, unit));
  }

  /** Deletes the literals that units refute. Returns `false` instead if a unit subsumes the draft. */
  apply(builder: ClauseBuilder): boolean {
    const { literals } = builder;
    if (isWide(literals)) this.deleteAtOnce(builder);
    for (let i = literals.length - 1; i >= 0; i--) {
      const literal = literals.at(i);
      const unit = this.unitImplying(atomOf(literal), !isPositive(literal));
      if (unit !== undefined) {
        literals.removeAt(i);
        builder.step('unit_deletion', unit);
        continue;
      }
      const subsumer = this.unitImplying(atomOf(literal), isPositive(literal));
      if (subsumer === undefined) continue;
      builder.relyOn(subsumer);
      return false;
    }
    return true;
  }

  /** The case of subsumption that `apply` leaves out. */
  orientedEquationFor(literal: Literal): Clause | undefined {
    const atom = atomOf(literal);
    return generalisation(this.oriented, keyOf(this.bank.symbol(atom), isPositive(literal)), atom);
  }

  /** A step for each literal would copy the clause each time. Readers of the proof rely on one unit for each, in order. */
  private deleteAtOnce(builder: ClauseBuilder): void {
    const units: Clause[] = [];
    builder.literals.retain((literal) => {
      const unit = this.unitImplying(atomOf(literal), !isPositive(literal));
      if (unit !== undefined) units.push(unit);
      return unit === undefined;
    });
    if (units.length > 0) builder.stepBy('unit_deletion', units);
  }

  private unitImplying(atom: Term, positive: boolean): Clause | undefined {
    const { bank } = this;
    const predicate = bank.symbol(atom);
    const key = keyOf(predicate, positive);
    const unit = generalisation(this.general, key, atom);
    if (unit !== undefined || !positive || !bank.isEquality(predicate)) return unit;
    return this.equationBelow(bank.argument(atom, 0), bank.argument(atom, 1));
  }

  private equationBelow(left: Term, right: Term): Clause | undefined {
    const { bank, general } = this;
    for (let index = soleDifference(bank, left, right); index >= 0; index = soleDifference(bank, left, right)) {
      const equality = this.equalities[bank.signature.symbols[bank.symbol(left)].argumentSorts[index]];
      left = bank.argument(left, index);
      right = bank.argument(right, index);
      if (equality < 0 || general.isEmpty(keyOf(equality, true))) continue;
      general.registers[0] = left;
      general.registers[1] = right;
      const unit = general.first(keyOf(equality, true));
      if (unit !== undefined) return unit;
    }
    return undefined;
  }

  /** An equation is stored both ways round. */
  private forEachForm({ literals: [literal] }: Clause, action: (tree: CodeTree<Clause>, key: number) => void): void {
    const { bank } = this;
    const forms: Literal[] = isEquation(bank, literal) ? [literal, mirrored(bank, literal)] : [literal];
    const isOriented = forms.length > 1 && this.ordering.greater(leftSide(bank, literal), rightSide(bank, literal));
    const tree = isOriented && isPositive(literal) ? this.oriented : this.general;
    for (const form of forms) {
      tree.pattern.compileArguments(atomOf(form));
      action(tree, keyOf(bank.symbol(atomOf(form)), isPositive(form)));
    }
  }
}

function generalisation(tree: CodeTree<Clause>, key: number, atom: Term): Clause | undefined {
  if (tree.isEmpty(key)) return undefined;
  tree.loadArguments(atom);
  return tree.first(key);
}
