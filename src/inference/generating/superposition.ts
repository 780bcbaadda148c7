/**
 * Superposition (Sup):
 *
 *     l ≈ r ∨ C \ R₁     D[l'] \ R₂
 *     ─────────────────────────────     σ = mgu(l, l'), σ ⊭ R₁, σ ⊭ R₂
 *            (D[r] ∨ C)σ
 *
 * l' is no variable and lies in an eligible side. All its occurrences in D are replaced at once, as in simultaneous
 * paramodulation, which makes the conclusion smaller still. The position of an inference is l' itself.
 */
import type { CompactInference, CompactRule } from '../../clause/inference';
import { isAtom, isInPositiveUnitEquation, type KeptClause, type Side } from '../../clause/kept-clause';
import { SubstitutionTree } from '../../index/substitution-tree';
import {
  atomOf,
  isEquation,
  isPositive,
  leftSide,
  type Literal,
  rightSide,
  sortOfSides,
  withAtom,
} from '../../term/literal';
import { isVariable, type Term, VariableBank } from '../../term/term';
import { collectApplications, collectApplicationsBelow } from '../../term/traversal';
import type { InferenceContext } from './context';
import type { GeneratingRule } from './rule';

/** A subterm l' of a premise, with the sides that contain it. */
interface Target {
  readonly term: Term;
  readonly sides: Side[];
}

function isEquationSide(side: Side): boolean {
  return side.isPositive && !isAtom(side);
}

function isAlive(side: Side): boolean {
  return !side.isDead;
}

export class Superposition implements GeneratingRule, CompactRule {
  readonly name = 'superposition';
  private readonly equations: SubstitutionTree<Side>;
  private readonly subterms: SubstitutionTree<Target>;
  private readonly indexedTargets = new Map<KeptClause, Target[]>();

  constructor(private readonly context: InferenceContext) {
    this.equations = new SubstitutionTree(context.bank);
    this.subterms = new SubstitutionTree(context.bank);
  }

  /** Inferences into the new premise come first, since the disjuncts that they record may skip inferences from it. */
  activate(premise: KeptClause): void {
    const equations = premise.sides.filter(isEquationSide);
    const targets = this.targetsOf(premise);
    for (const side of equations) if (isAlive(side)) this.equations.insert(side.term, side);
    for (const target of targets) {
      for (const from of this.equations.unifiable(target.term)) this.attempt(from, target);
    }
    for (const from of equations) {
      if (from.isDead) continue;
      for (const target of this.subterms.unifiable(from.term)) {
        if (!isRootOverlapOfUnits(from, target)) this.attempt(from, target);
      }
    }
    this.insertTargets(premise, targets);
  }

  insert(premise: KeptClause): void {
    for (const side of premise.sides.filter(isEquationSide)) this.equations.insert(side.term, side);
    this.insertTargets(premise, this.targetsOf(premise));
  }

  partnersOf(literal: Literal): number {
    const { bank, ordering } = this.context;
    const subterms = new Set<Term>();
    let count = 0;
    if (isEquation(bank, literal)) {
      const sides = [leftSide(bank, literal), rightSide(bank, literal)];
      for (const side of sides.filter((side, i) => !ordering.greater(sides[1 - i], side))) {
        collectApplications(bank, side, subterms);
        if (isPositive(literal)) count += this.subterms.unifiable(side).length;
      }
    } else {
      collectApplicationsBelow(bank, atomOf(literal), subterms);
    }
    for (const term of subterms) count += this.equations.unifiable(term).length;
    return count;
  }

  dropDeadSides(premise: KeptClause): void {
    for (const side of premise.sides) if (side.isDead && isEquationSide(side)) this.equations.remove(side.term, side);
    for (const target of this.indexedTargets.get(premise) ?? []) {
      if (!target.sides.some(isAlive)) this.subterms.remove(target.term, target);
    }
    if (!premise.sides.some(isAlive)) this.indexedTargets.delete(premise);
  }

  unify(_into: Side, from: Side, subterm: number): boolean {
    return this.context.unify(from.renamedTerm, subterm as Term);
  }

  build({ main: into, partner: from, position: subterm }: CompactInference): void {
    const { unifier, builder } = this.context;
    const replacement = unifier.apply(from.renamedOther);
    const { literals } = into.premise.clause;
    for (let i = 0; i < literals.length; i++) {
      const atom = unifier.applyReplacing(atomOf(literals[i]), subterm as Term, replacement);
      builder.literals.push(withAtom(literals[i], atom));
    }
    this.context.addAllExcept(from.premise.renamed, from.index);
  }

  private insertTargets(premise: KeptClause, targets: readonly Target[]): void {
    const alive = targets.filter(({ sides }) => sides.some(isAlive));
    for (const target of alive) this.subterms.insert(target.term, target);
    if (alive.length > 0) this.indexedTargets.set(premise, alive);
  }

  private attempt(from: Side, target: Target): void {
    const { context } = this;
    if (from.isDead || !this.haveSameSort(from, target) || !this.unify(target.sides[0], from, target.term)) return;
    if (!context.mayBeGreater(from, VariableBank.Renamed) || !context.mayBeMaximal(from, VariableBank.Renamed, true))
      return;
    const into = this.eligibleSideAround(target);
    if (into !== undefined) context.perform(this, into, from, target.term);
  }

  /** A side that contains the term and passes the ordering conditions. */
  private eligibleSideAround({ sides }: Target): Side | undefined {
    const { context } = this;
    const conditionsBefore = context.conditions.length;
    for (let i = 0; i < sides.length; i++) {
      const side = sides[i];
      if (side.isDead || !context.mayBeMaximal(side, VariableBank.Plain, side.isPositive)) continue;
      if (!context.mayBeGreater(side, VariableBank.Plain)) continue;
      // The inference also stands for those into the remaining sides, which do not share this side's condition.
      if (i < sides.length - 1) context.conditions.truncate(conditionsBefore);
      return side;
    }
    return undefined;
  }

  private haveSameSort(from: Side, target: Target): boolean {
    if (!isVariable(from.term)) return true;
    const { bank } = this.context;
    return (
      bank.signature.symbols[bank.symbol(target.term)].sort === sortOfSides(bank, from.premise.renamed[from.index])
    );
  }

  /** Small subterms come first: they give the most general patterns. */
  private targetsOf(premise: KeptClause): Target[] {
    const { bank } = this.context;
    const targets = new Map<Term, Target>();
    for (const side of premise.sides) {
      const subterms = new Set<Term>();
      if (isAtom(side)) collectApplicationsBelow(bank, side.term, subterms);
      else collectApplications(bank, side.term, subterms);
      for (const term of subterms) {
        const target = targets.get(term);
        if (target === undefined) targets.set(term, { term, sides: [side] });
        else target.sides.push(side);
      }
    }
    return [...targets.values()].sort((a, b) => bank.size(a.term) - bank.size(b.term));
  }
}

/**
 * Two units that overlap at their roots have the same conclusion in both directions, so one direction is left out. Not so
 * if `from` is a variable: the other direction would rewrite a variable, and is never performed.
 */
function isRootOverlapOfUnits(from: Side, { term, sides }: Target): boolean {
  return (
    term === sides[0].term &&
    !isVariable(from.term) &&
    isInPositiveUnitEquation(from) &&
    isInPositiveUnitEquation(sides[0])
  );
}
