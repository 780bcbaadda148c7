/**
 * σ ⊨ R: whether the unifier of an inference satisfies the redundancy formula of one of its premises, in all ground
 * instances. This is the condition that PaRC adds to each rule. The test may miss cases, but never invents one.
 */

import { variableBankAt } from '../clause/inference';
import type { ConstraintStack } from '../order/constraint-stack';
import { IntStack } from '../term/ints';
import type { Substitution } from '../term/substitution';
import { type Term, variable } from '../term/term';
import type { WorkCounter } from '../term/work';
import { bareAccount, constrainedAccount, type FormulaBudget } from './budget';
import type { CaseAnalysis } from './case-analysis';
import type { Instance, RedundancyFormulas } from './formulas';
import type { Level } from './level';
import type { PartialClause } from './partial-clause';

const TICKS_PER_USE = 6;

/** x̄σ: the terms that the unifier gives the variables x̄ of each premise. They are built when first needed. */
export class PremiseInstances {
  private readonly main: Instance = new IntStack<Term>();
  private readonly partner: Instance = new IntStack<Term>();

  constructor(
    private readonly unifier: Substitution,
    private readonly work: WorkCounter,
  ) {}

  clear(): void {
    this.main.clear();
    this.partner.clear();
  }

  /** `index` is the place of the premise in its inference. */
  of({ variableCount }: PartialClause, index: number): Instance {
    const instance = index === 0 ? this.main : this.partner;
    const variableBank = variableBankAt(index);
    for (let i = instance.length; i < variableCount; i++) instance.push(this.unifier.apply(variable(i, variableBank)));
    this.work.tick(TICKS_PER_USE + variableCount);
    return instance;
  }
}

export class Satisfaction {
  /** Whether the unifier has matched a pattern whose constraints did not hold outright. */
  private hasOpenCases = false;

  constructor(
    private readonly formulas: RedundancyFormulas,
    private readonly instances: PremiseInstances,
    private readonly cases: CaseAnalysis | undefined,
    private readonly budget: FormulaBudget,
    private readonly work: WorkCounter,
  ) {}

  /** The weakest level that shows σ ⊨ R. Only the ground instances that meet the ordering `conditions` count. */
  levelFor(premises: readonly PartialClause[], conditions: ConstraintStack): Level {
    this.instances.clear();
    this.hasOpenCases = false;
    for (let i = 0; i < premises.length; i++) if (this.satisfiesBare(premises[i], i)) return 'crc';
    for (let i = 0; i < premises.length; i++) if (this.satisfiesConstrained(premises[i], i)) return 'croc';
    return this.hasOpenCases && this.satisfiesByCases(premises, conditions) ? 'crs' : 'none';
  }

  private satisfiesBare(premise: PartialClause, index: number): boolean {
    if (!this.formulas.hasBare(premise) || !this.budget.allows(bareAccount(premise))) return false;
    const since = this.work.ticks();
    const holds = this.formulas.satisfiesBare(premise, this.instances.of(premise, index));
    this.budget.charge(bareAccount(premise), since, holds);
    return holds;
  }

  private satisfiesConstrained(premise: PartialClause, index: number): boolean {
    if (!this.formulas.hasConstrained(premise) || !this.budget.allows(constrainedAccount(premise))) return false;
    const since = this.work.ticks();
    const holds = this.formulas.satisfiesConstrained(premise, this.instances.of(premise, index));
    this.hasOpenCases ||= this.formulas.metPattern;
    this.budget.charge(constrainedAccount(premise), since, holds);
    return holds;
  }

  private satisfiesByCases(premises: readonly PartialClause[], conditions: ConstraintStack): boolean {
    if (this.cases?.canAffordInference !== true) return false;
    const values = premises.flatMap((premise, index) => this.instances.of(premise, index).toArray());
    return this.cases.coversInference(premises, values, conditions.toArray());
  }
}
