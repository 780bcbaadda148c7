/** What a search asks of partial redundancy. Each claim is counted here, and reported to the audit and the trace. */

import { type CompactInference, variableBankAt } from '../clause/inference';
import { simplifyConstraint } from '../order/constraint';
import type { ConstraintStack } from '../order/constraint-stack';
import { Comparison, type Constraint, type Ordering } from '../order/ordering';
import type { Discovery } from '../order/solver';
import type { VariableOrder } from '../order/variable-order';
import { IntStack } from '../term/ints';
import { Substitution } from '../term/substitution';
import { isVariable, type Term, variable } from '../term/term';
import type { WorkCounter } from '../term/work';
import { ALLOWANCES, bareAccount, constrainedAccount, FormulaBudget } from './budget';
import { CaseAnalysis } from './case-analysis';
import { type Instance, RedundancyFormulas } from './formulas';
import { includesLevel, type RedundancySettings } from './level';
import type { Justification, RedundancyCriterion, RedundancyObserver } from './observer';
import type { Disjunct, PartialClause } from './partial-clause';
import { PremiseInstances, Satisfaction } from './satisfaction';

export interface RedundancyCounts {
  skipped: { crc: number; croc: number; crs: number };
  recorded: number;
  deadOrientations: number;
  retired: number;
}

export class RedundancyEngine {
  readonly formulas: RedundancyFormulas;
  private readonly isOn: boolean;
  private readonly recordsConstraints: boolean;
  private readonly cases: CaseAnalysis | undefined;
  private readonly satisfaction: Satisfaction;
  private readonly instances: PremiseInstances;
  private readonly scratch: Substitution;
  private readonly work: WorkCounter;
  private readonly budget: FormulaBudget;
  /** The clause that last gained a pattern made of variables. */
  private awaitingCaseAnalysis: PartialClause | undefined = undefined;

  /** `unifier` always holds σ, the unifier of the current inference. */
  constructor(
    private readonly ordering: Ordering,
    private readonly unifier: Substitution,
    { level, effort }: RedundancySettings,
    private readonly counts: RedundancyCounts,
    private readonly observer: RedundancyObserver | undefined,
  ) {
    this.formulas = new RedundancyFormulas(ordering);
    this.isOn = includesLevel(level, 'crc');
    this.recordsConstraints = includesLevel(level, 'croc');
    this.cases = includesLevel(level, 'crs') ? new CaseAnalysis(ordering, this.formulas, effort) : undefined;
    this.scratch = new Substitution(ordering.bank);
    this.work = ordering.bank.work;
    this.budget = new FormulaBudget(this.work, ALLOWANCES[effort].formulas);
    this.instances = new PremiseInstances(unifier, this.work);
    this.satisfaction = new Satisfaction(this.formulas, this.instances, this.cases, this.budget, this.work);
  }

  /** Whether σ ⊨ R for a premise, given the ordering `conditions` of the inference that σ leaves open. */
  skips(inference: CompactInference, conditions: ConstraintStack): boolean {
    const level = this.isOn ? this.satisfaction.levelFor(inference.premises, conditions) : 'none';
    if (level === 'none') return false;
    this.counts.skipped[level]++;
    this.observer?.skipped(inference, this.unifier, conditions.toArray(), level);
    return true;
  }

  /** Counts an inference as skipped, for a reason that no stored disjunct states. */
  skipByCriterion(inference: CompactInference, criterion: RedundancyCriterion): void {
    this.counts.skipped.crc++;
    this.observer?.skippedByCriterion(inference, this.unifier, criterion);
  }

  /**
   * Whether σ would be worth its cost as a pattern for the premise at `index` of the inference. A pattern with a symbol in
   * it skips too little, so only a small search records those. Patterns made of variables lead to case analysis.
   */
  wantsDisjunct(premise: PartialClause, index = 0): boolean {
    if (!this.isOn || this.budget.isExhausted) return false;
    if (!this.budget.isRationed) return true;
    for (let i = 0; i < premise.variableCount; i++)
      if (!isVariable(this.unifier.resolve(variable(i, variableBankAt(index))))) return false;
    return true;
  }

  /** Adds to the formula of the main premise the disjunct of σ and the constraints. Returns whether it could. */
  record(premise: PartialClause, constraints: ConstraintStack, justification: Justification): boolean {
    const since = this.work.ticks();
    const open: Constraint[] = [];
    for (let i = 0; i < constraints.length; i++) {
      const { greater, smaller } = constraints.at(i);
      const comparison = this.ordering.compare(greater, smaller);
      if (comparison === Comparison.Greater) continue;
      if (comparison !== Comparison.Incomparable || !this.recordsConstraints) return false;
      open.push(simplifyConstraint(this.ordering, greater, smaller, this.scratch));
    }
    this.instances.clear();
    if (!this.add(premise, this.instances.of(premise, 0), open, justification)) return false;
    this.budget.charge(open.length === 0 ? bareAccount(premise) : constrainedAccount(premise), since, false);
    return true;
  }

  /** Adds σ as a bare pattern, if that is wanted and new. Returns whether it was. */
  recordPattern(premise: PartialClause, justification: Justification, index = 0): boolean {
    if (!this.wantsDisjunct(premise, index)) return false;
    const since = this.work.ticks();
    this.instances.clear();
    const isAdded = this.add(premise, this.instances.of(premise, index), [], justification);
    this.budget.charge(bareAccount(premise), since, false);
    return isAdded;
  }

  /** Adds a disjunct that does not come from σ. */
  recordCase(partial: PartialClause, { pattern, constraints }: Disjunct, justification: Justification): void {
    this.add(partial, instanceOf(pattern), constraints, justification);
  }

  /** Whether one disjunct covers all instances in which the `variables` of the clause have the order. */
  coversOrder(partial: PartialClause, variables: readonly Term[], order: VariableOrder): boolean {
    return this.formulas.satisfiesConstrained(partial, instanceOf(variables), order);
  }

  /** Reports a literal constraint, which is stored apart from the formulas. */
  noteLiteralConstraint(inference: CompactInference): void {
    this.observer?.recordedLiterals(inference, this.unifier);
  }

  /**
   * Whether the formula has gained a disjunct that calls for a case analysis, since this was last asked. Symbols may be
   * added later, so only patterns made of variables can cover the general case.
   */
  invitesCaseAnalysis(partial: PartialClause): boolean {
    const invites = this.cases !== undefined && this.awaitingCaseAnalysis === partial;
    this.awaitingCaseAnalysis = undefined;
    return invites;
  }

  /** Whether case analysis shows the whole clause redundant. `discover` may add to its formula on the way. */
  retires(partial: PartialClause, discover?: Discovery): boolean {
    if (this.cases?.coversClause(partial, discover) !== true) return false;
    this.counts.retired++;
    this.observer?.retired(partial);
    return true;
  }

  /** Whether case analysis shows all instances redundant in which an equation of the clause has this orientation. */
  killsOrientation(partial: PartialClause, orientation: Constraint): boolean {
    if (this.cases?.coversOrientation(partial, orientation) !== true) return false;
    this.counts.deadOrientations++;
    this.observer?.orientationDied(partial, orientation);
    return true;
  }

  private add(
    partial: PartialClause,
    pattern: Instance,
    constraints: readonly Constraint[],
    justification: Justification,
  ): boolean {
    if (!this.formulas.add(partial, pattern, constraints)) return false;
    this.counts.recorded++;
    let i = 0;
    while (i < pattern.length && isVariable(pattern.at(i))) i++;
    if (i === pattern.length) this.awaitingCaseAnalysis = partial;
    this.observer?.recorded(partial, { pattern: pattern.toArray(), constraints }, justification);
    return true;
  }
}

function instanceOf(terms: readonly Term[]): Instance {
  const instance = new IntStack<Term>();
  for (const term of terms) instance.push(term);
  return instance;
}
