/**
 * Unit-resulting resolution, after McCharen, Overbeek and Wos: units resolve all literals of a nucleus but one at once.
 *
 *     L₁ ∨ … ∨ Lₙ ∨ L     ¬L₁'  …  ¬Lₙ'
 *     ─────────────────────────────────     σ unifies each Lᵢ with Lᵢ'
 *                    Lσ
 *
 * Equations are never resolved, so L may also be several of those. The rule ignores ordering, selection and redundancy
 * formulas. Completeness does not need it, so it may leave out any of its inferences.
 */
import { Clause } from '../../clause/clause';
import { inferenceOf } from '../../clause/inference';
import type { KeptClause } from '../../clause/kept-clause';
import { persistTerms } from '../../clause/stored-form';
import { SubstitutionTree } from '../../index/substitution-tree';
import type { TermBank } from '../../term/bank';
import { atomOf, complement, isEquation, isPositive, type Literal, withAtom } from '../../term/literal';
import { Renaming } from '../../term/renaming';
import { Substitution } from '../../term/substitution';
import { VariableBank } from '../../term/term';
import type { InferenceContext } from './context';
import type { GeneratingRule } from './rule';

const TICKS_PER_STEP = 30;
const MOST_TICKS_PER_NUCLEUS = 100_000;
/** The rule pauses while it has used more than this share of all ticks plus this allowance. */
const SHARE = 0.4;
const ALLOWANCE = 200_000;

/** The resolutions so far. */
interface PartialResolution {
  /** The nucleus, and in order the units that resolve it. */
  readonly premises: readonly KeptClause[];
  /** For each unit, the index of the literal that it resolves among those that are left. */
  readonly positions: readonly number[];
}

export class UnitResultingResolution implements GeneratingRule {
  readonly name = 'unit_resulting_resolution';
  readonly isOptional = true;
  private readonly bank: TermBank;
  /** For units and for nuclei, by the sign of a literal. */
  private readonly trees: SubstitutionTree<KeptClause>[];
  private readonly unifier: Substitution;
  private readonly renaming: Renaming;
  private ticksSpent = 0;
  private deadline = 0;

  constructor(private readonly context: InferenceContext) {
    const bank = (this.bank = context.bank);
    this.trees = Array.from({ length: 4 }, () => new SubstitutionTree(bank));
    this.unifier = new Substitution(bank);
    this.renaming = new Renaming(bank);
  }

  /** The given clause may be the nucleus or one of the units. */
  activate(premise: KeptClause): void {
    const { work } = this.bank;
    const { literals } = premise.clause;
    this.insert(premise);
    const start = work.ticks();
    const end = start + SHARE * start + ALLOWANCE - this.ticksSpent;
    if (end <= start) return;
    if (premise.isUnit) this.searchFromUnit(premise, end);
    else this.search({ premises: [premise], positions: [] }, literals);
    this.ticksSpent += work.ticks() - start;
  }

  insert(premise: KeptClause): void {
    for (const literal of this.atomsOf(premise)) this.treeFor(literal, premise.isUnit).insert(atomOf(literal), premise);
  }

  remove(premise: KeptClause): void {
    for (const literal of this.atomsOf(premise)) this.treeFor(literal, premise.isUnit).remove(atomOf(literal), premise);
  }

  /** Proofs show the conclusion by a chain of binary resolutions. Its own terms may be scratch. */
  derive([nucleus, ...units]: readonly KeptClause[], positions: readonly number[]): Clause {
    return units.reduce((clause, unit, step) => {
      const index = positions[step];
      persistTerms(this.bank, clause);
      const premises = isPositive(clause.literals[index]) ? [unit.clause, clause] : [clause, unit.clause];
      return new Clause(this.resolvent(clause.literals, index, unit) as Literal[], {
        kind: 'generation',
        rule: 'resolution',
        premises,
      });
    }, nucleus.clause);
  }

  /** Stops at the tick `end`. */
  private searchFromUnit(unit: KeptClause, end: number): void {
    const [literal] = unit.clause.literals;
    for (const nucleus of new Set(this.treeFor(complement(literal), false).unifiable(atomOf(literal)))) {
      for (const index of nucleus.clause.literals.keys()) {
        if (this.bank.work.ticks() > end) return;
        const rest = this.resolvent(nucleus.clause.literals, index, unit);
        if (rest !== undefined) this.search({ premises: [nucleus, unit], positions: [index] }, rest);
      }
    }
  }

  private search(chain: PartialResolution, literals: readonly Literal[]): void {
    const { work } = this.bank;
    work.poll();
    this.deadline = work.ticks() + MOST_TICKS_PER_NUCLEUS;
    this.extend(chain, literals, 0);
  }

  /** The literals before `index` are those that stay. */
  private extend(chain: PartialResolution, literals: readonly Literal[], index: number): void {
    const { bank } = this;
    const { premises, positions } = chain;
    if (index === literals.length) {
      if (positions.length > 0) this.context.queue(inferenceOf(this, premises), literals, positions);
      return;
    }
    const literal = literals[index];
    for (const unit of this.treeFor(complement(literal), true).unifiable(atomOf(literal))) {
      if (bank.work.ticks() > this.deadline) return;
      const longer = { premises: [...premises, unit], positions: [...positions, index] };
      this.extend(longer, this.resolvent(literals, index, unit) as Literal[], index);
    }
    if (index === 0 || (isEquation(bank, literal) && isEquation(bank, literals[0])))
      this.extend(chain, literals, index + 1);
  }

  /** The resolvent has plain variables, so that it is apart from the next unit. */
  private resolvent(
    literals: readonly Literal[],
    index: number,
    { renamed: [unit] }: KeptClause,
  ): Literal[] | undefined {
    const { unifier, renaming } = this;
    unifier.clear();
    if (isPositive(unit) === isPositive(literals[index])) return undefined;
    if (!unifier.unify(atomOf(unit), atomOf(literals[index]))) return undefined;
    this.bank.work.tick(TICKS_PER_STEP * literals.length);
    renaming.restart(VariableBank.Plain);
    return literals
      .toSpliced(index, 1)
      .map((literal) => withAtom(literal, renaming.apply(unifier.apply(atomOf(literal)))));
  }

  private atomsOf({ clause }: KeptClause): Literal[] {
    return clause.literals.filter((literal) => !isEquation(this.bank, literal));
  }

  private treeFor(literal: Literal, isUnit: boolean): SubstitutionTree<KeptClause> {
    return this.trees[2 * Number(isUnit) + Number(isPositive(literal))];
  }
}
