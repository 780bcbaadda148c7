/** The kept unit clauses in code trees, for finding one that implies a literal. */

import type { Clause } from '../../clause/clause';
import { CodeTree } from '../../index/code-tree';
import type { Ordering } from '../../order/ordering';
import type { TermBank } from '../../term/bank';
import { IntTable } from '../../term/ints';
import {
  atomOf,
  isEquation,
  isPositive,
  leftSide,
  type Literal,
  mirrored,
  rightSide,
  sortOfSides,
} from '../../term/literal';
import type { SymbolId } from '../../term/signature';
import type { Term } from '../../term/term';
import { soleDifference } from '../../term/traversal';
import type { ClauseIndex } from './rule';

function keyOf(predicate: SymbolId, positive: boolean): number {
  return 2 * predicate + (positive ? 1 : 0);
}

export class UnitIndex implements ClauseIndex {
  private readonly bank: TermBank;
  private readonly general: CodeTree<Clause>;
  /** Demodulation does nearly all the work of oriented equations, so this tree is asked only about a clause to be kept. */
  private readonly oriented: CodeTree<Clause>;
  /** By sort, the key of its positive equations, or 0 while there has been no equation of that sort. */
  private readonly equationKeys = new IntTable();

  constructor(private readonly ordering: Ordering) {
    this.bank = ordering.bank;
    this.general = new CodeTree(this.bank);
    this.oriented = new CodeTree(this.bank);
  }

  insert(unit: Clause): void {
    this.forEachForm(unit, (tree, key) => tree.insert(key, unit));
  }

  remove(unit: Clause): void {
    this.forEachForm(unit, (tree, key) => tree.remove(key, unit));
  }

  /** An oriented equation that subsumes the literal. */
  orientedEquationFor(literal: Literal): Clause | undefined {
    const atom = atomOf(literal);
    return generalisation(this.oriented, keyOf(this.bank.symbol(atom), isPositive(literal)), atom);
  }

  /** A unit that implies the literal with this atom and sign. Oriented equations are not searched. */
  unitImplying(atom: Term, positive: boolean): Clause | undefined {
    const { bank } = this;
    const predicate = bank.symbol(atom);
    const key = keyOf(predicate, positive);
    const unit = generalisation(this.general, key, atom);
    if (unit !== undefined || !positive || !bank.isEquality(predicate)) return unit;
    return this.equationBelow(bank.argument(atom, 0), bank.argument(atom, 1));
  }

  /** An equation that takes `left` to `right` in one step below the root. */
  private equationBelow(left: Term, right: Term): Clause | undefined {
    const { bank, general } = this;
    for (let index = soleDifference(bank, left, right); index >= 0; index = soleDifference(bank, left, right)) {
      const key = this.equationKeys.get(bank.signature.symbols[bank.symbol(left)].argumentSorts[index]);
      left = bank.argument(left, index);
      right = bank.argument(right, index);
      if (key === 0 || general.isEmpty(key)) continue;
      general.registers[0] = left;
      general.registers[1] = right;
      const unit = general.first(key);
      if (unit !== undefined) return unit;
    }
    return undefined;
  }

  /** An equation is stored both ways round. */
  private forEachForm({ literals }: Clause, action: (tree: CodeTree<Clause>, key: number) => void): void {
    if (literals.length !== 1) return;
    const { bank } = this;
    const [literal] = literals;
    if (isEquation(bank, literal))
      this.equationKeys.set(sortOfSides(bank, literal), keyOf(bank.symbol(atomOf(literal)), true));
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
