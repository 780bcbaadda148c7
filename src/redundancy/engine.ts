/** Checks the unifier of an inference against the formulas of its premises, and records it in them. */
import type { GeneratingRuleName } from '../clause/clause';
import { simplifyConstraint } from '../order/constraint';
import type { ConstraintStack } from '../order/constraint-stack';
import { Comparison, type Constraint, type Ordering } from '../order/ordering';
import type { Discovery } from '../order/solver';
import { IntStack } from '../term/ints';
import { Substitution } from '../term/substitution';
import { VariableBank, isVariable, type Term, variable } from '../term/term';
import type { WorkCounter } from '../term/work';
import { ALLOWANCES, FormulaBudget } from './budget';
import { CaseAnalysis } from './case-analysis';
import { type Disjunct, RedundancyFormulas, type Instance, type PartialClause } from './formulas';
import { includesLevel, type Level, type RedundancySettings } from './level';
import type { RedundancyCriterion, Justification, RedundancyObserver } from './observer';

/** Large patterns seldom match a later unifier, so only small searches record them. The size is what a pattern adds. */
const MAX_PATTERN_SIZE = 2;
const TICKS_PER_USE = 6;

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
  private readonly mainInstance: Instance = new IntStack<Term>();
  private readonly partnerInstance: Instance = new IntStack<Term>();
  private readonly scratch: Substitution;
  private readonly work: WorkCounter;
  private readonly budget: FormulaBudget;
  /** Whether a pattern matched the inference at hand, although its constraints did not hold outright. */
  private hasOpenCases = false;
  /** The clause that last gained a pattern made of variables. */
  private inviting: PartialClause | undefined = undefined;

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
  }

  /**
   * Whether the inference at hand is to be skipped. Its premises use the plain and the renamed variables, and its ground
   * instances matter only where they satisfy `conditions`.
   */
  skips(
    rule: GeneratingRuleName,
    main: PartialClause,
    partner: PartialClause | undefined,
    conditions: ConstraintStack,
  ): boolean {
    const level = this.isOn ? this.explainingLevel(main, partner, conditions) : 'none';
    if (level === 'none') return false;
    this.counts.skipped[level]++;
    this.observer?.skipped({ rule, main, partner, unifier: this.unifier }, conditions.toArray());
    return true;
  }

  /** Whether a disjunct for the unifier would be worth its cost. `record` may follow only if so. */
  wantsDisjunct(partial: PartialClause, variableBank = VariableBank.Plain): boolean {
    if (!this.isOn) return false;
    // Patterns made of variables are always wanted, since they lead to case analysis.
    let size = 0;
    for (let i = 0; i < partial.variableCount; i++) {
      const value = this.unifier.resolve(variable(i, variableBank));
      if (isVariable(value)) continue;
      if (!this.budget.allows(bareAccount(partial))) return false;
      size += this.ordering.bank.size(this.unifier.apply(value)) - 1;
      if (size > MAX_PATTERN_SIZE && this.budget.isRationed) return false;
    }
    return true;
  }

  /** Records that the instances of the unifier that satisfy the constraints are redundant. Returns whether it did. */
  record(partial: PartialClause, constraints: ConstraintStack, justification: Justification): boolean {
    const since = this.work.ticks();
    const open: Constraint[] = [];
    for (let i = 0; i < constraints.length; i++) {
      const { greater, smaller } = constraints.at(i);
      const comparison = this.ordering.compare(greater, smaller);
      if (comparison === Comparison.Greater) continue;
      if (comparison !== Comparison.Incomparable || !this.recordsConstraints) return false;
      open.push(simplifyConstraint(this.ordering, greater, smaller, this.scratch));
    }
    this.mainInstance.clear();
    if (!this.add(partial, this.instanceOf(partial, VariableBank.Plain), open, justification)) return false;
    this.budget.settle(open.length === 0 ? bareAccount(partial) : constrainedAccount(partial), since, false);
    return true;
  }

  /** Records, if it is wanted, that all instances of the unifier are redundant. Returns whether it did. */
  recordPattern(partial: PartialClause, justification: Justification, variableBank = VariableBank.Plain): boolean {
    if (!this.wantsDisjunct(partial, variableBank)) return false;
    const since = this.work.ticks();
    this.mainInstance.clear();
    this.partnerInstance.clear();
    this.add(partial, this.instanceOf(partial, variableBank), [], justification);
    this.budget.settle(bareAccount(partial), since, false);
    return true;
  }

  /** `record` for a disjunct that does not come from the unifier. */
  recordCase(partial: PartialClause, { pattern, constraints }: Disjunct, justification: Justification): void {
    this.mainInstance.clear();
    for (const term of pattern) this.mainInstance.push(term);
    this.add(partial, this.mainInstance, constraints, justification);
  }

  /** Reports a literal constraint, which is stored apart from the formulas. */
  noteLiterals(main: PartialClause, partner: PartialClause, index: number): void {
    this.observer?.recordedLiterals({ rule: 'superposition', main, partner, unifier: this.unifier }, index);
  }

  /** Counts the inference at hand as skipped, for a reason that no stored disjunct states. */
  skipByCriterion(
    rule: GeneratingRuleName,
    main: PartialClause,
    partner: PartialClause | undefined,
    skipByCriterion: RedundancyCriterion,
  ): void {
    this.counts.skipped.crc++;
    this.observer?.skippedByCriterion({ rule, main, partner, unifier: this.unifier }, skipByCriterion);
  }

  /**
   * Whether the formula has gained a disjunct that calls for a case analysis, since this was last asked. Symbols may be
   * added later, so only patterns made of variables can cover the general case.
   */
  invitesCaseAnalysis(partial: PartialClause): boolean {
    const invites = this.cases !== undefined && this.inviting === partial;
    this.inviting = undefined;
    return invites;
  }

  retires(partial: PartialClause, discover?: Discovery): boolean {
    if (this.cases?.coversClause(partial, discover) !== true) return false;
    this.counts.retired++;
    this.observer?.retired(partial);
    return true;
  }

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
    if (i === pattern.length) this.inviting = partial;
    this.observer?.recorded(partial, { pattern: pattern.toArray(), constraints }, justification);
    return true;
  }

  private explainingLevel(main: PartialClause, partner: PartialClause | undefined, conditions: ConstraintStack): Level {
    this.mainInstance.clear();
    this.partnerInstance.clear();
    this.hasOpenCases = false;
    if (this.satisfiesBare(main, VariableBank.Plain)) return 'crc';
    if (partner !== undefined && this.satisfiesBare(partner, VariableBank.Renamed)) return 'crc';
    if (this.satisfiesConstrained(main, VariableBank.Plain)) return 'croc';
    if (partner !== undefined && this.satisfiesConstrained(partner, VariableBank.Renamed)) return 'croc';
    return this.hasOpenCases && this.isCoveredByCases(main, partner, conditions) ? 'crs' : 'none';
  }

  private satisfiesBare(partial: PartialClause, variableBank: VariableBank): boolean {
    if (!this.formulas.hasBare(partial) || !this.budget.allows(bareAccount(partial))) return false;
    const since = this.work.ticks();
    const holds = this.formulas.satisfiesBare(partial, this.instanceOf(partial, variableBank));
    this.budget.settle(bareAccount(partial), since, holds);
    return holds;
  }

  private satisfiesConstrained(partial: PartialClause, variableBank: VariableBank): boolean {
    if (!this.formulas.hasConstrained(partial) || !this.budget.allows(constrainedAccount(partial))) return false;
    const since = this.work.ticks();
    const holds = this.formulas.satisfiesConstrained(partial, this.instanceOf(partial, variableBank));
    this.hasOpenCases ||= this.formulas.metPattern;
    this.budget.settle(constrainedAccount(partial), since, holds);
    return holds;
  }

  private isCoveredByCases(
    main: PartialClause,
    partner: PartialClause | undefined,
    conditions: ConstraintStack,
  ): boolean {
    if (this.cases?.canAffordInference !== true) return false;
    const premises = partner === undefined ? [main] : [main, partner];
    const values = this.instanceOf(main, VariableBank.Plain).toArray();
    if (partner !== undefined) values.push(...this.instanceOf(partner, VariableBank.Renamed).toArray());
    return this.cases.coversInference(premises, values, conditions.toArray());
  }

  /** What the unifier gives the variables of a premise. It is built once per inference, when first needed. */
  private instanceOf({ variableCount }: PartialClause, variableBank: VariableBank): Instance {
    const instance = variableBank === VariableBank.Plain ? this.mainInstance : this.partnerInstance;
    for (let i = instance.length; i < variableCount; i++) instance.push(this.unifier.apply(variable(i, variableBank)));
    this.work.tick(TICKS_PER_USE + variableCount);
    return instance;
  }
}

function bareAccount({ id }: PartialClause): number {
  return 2 * id;
}

function constrainedAccount({ id }: PartialClause): number {
  return 2 * id + 1;
}
