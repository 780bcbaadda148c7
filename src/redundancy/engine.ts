/** Checks the unifier of an inference against the formulas of its premises, and records it in them. */
import type { Clause } from '../clause/clause';
import { simplifyConstraint } from '../order/constraint';
import type { ConstraintStack } from '../order/constraint-stack';
import type { Kbo } from '../order/kbo';
import { Comparison, type Constraint } from '../order/ordering';
import { IntStack } from '../term/ints';
import { Substitution } from '../term/substitution';
import { Family, isVariable, type Term, variable } from '../term/term';
import { CaseAnalysis } from './case-analysis';
import { Formulas, type Instance, type PartialClause } from './formulas';
import { includesLevel, type Level } from './level';
import type { RedundancyObserver } from './observer';

/** Large patterns seldom match a later unifier, and recording is optional. The size counts what a pattern adds. */
const MAX_PATTERN_SIZE = 6;

export interface RedundancyCounts {
  skipped: { crc: number; croc: number; crs: number };
  recorded: number;
  deadOrientations: number;
  retired: number;
}

interface PremiseInstance {
  readonly partial: PartialClause;
  /** What the unifier gives each variable of the clause. */
  readonly values: readonly Term[];
}

export class RedundancyEngine {
  readonly formulas: Formulas;
  private readonly isOn: boolean;
  private readonly recordsConstraints: boolean;
  private readonly cases: CaseAnalysis | undefined;
  private readonly plainInstance: Instance = new IntStack<Term>();
  private readonly renamedInstance: Instance = new IntStack<Term>();
  private readonly scratch: Substitution;

  constructor(
    private readonly ordering: Kbo,
    private readonly unifier: Substitution,
    level: Level,
    private readonly counts: RedundancyCounts,
    private readonly observer: RedundancyObserver | undefined,
  ) {
    this.formulas = new Formulas(ordering);
    this.isOn = includesLevel(level, 'crc');
    this.recordsConstraints = includesLevel(level, 'croc');
    this.cases = includesLevel(level, 'crs') ? new CaseAnalysis(ordering, this.formulas) : undefined;
    this.scratch = new Substitution(ordering.bank);
  }

  /**
   * Whether the inference at hand is to be skipped. Its premises use the plain and the renamed variables, and its ground
   * instances matter only where they satisfy `conditions`.
   */
  skips(plain: PartialClause, renamed: PartialClause | undefined, conditions: ConstraintStack): boolean {
    const level = this.isOn ? this.explainingLevel(plain, renamed, conditions) : 'none';
    if (level === 'none') return false;
    this.counts.skipped[level]++;
    this.observer?.skipped(plain, renamed, this.unifier, conditions.toArray());
    return true;
  }

  /** Whether a disjunct for the unifier would be worth its cost. `record` may follow only if so. */
  wantsDisjunct(partial: PartialClause): boolean {
    if (!this.isOn) return false;
    const instance = this.instantiate(partial, Family.Plain, this.plainInstance);
    let size = 0;
    for (let i = 0; i < instance.length; i++) size += this.ordering.bank.size(instance.at(i)) - 1;
    return size <= MAX_PATTERN_SIZE;
  }

  /** Records that the instances of the unifier that satisfy the constraints are redundant. Returns whether it did. */
  record(partial: PartialClause, constraints: ConstraintStack, unit: Clause): boolean {
    const open: Constraint[] = [];
    for (let i = 0; i < constraints.length; i++) {
      const { greater, smaller } = constraints.at(i);
      const comparison = this.ordering.compare(greater, smaller);
      if (comparison === Comparison.Greater) continue;
      if (comparison !== Comparison.Incomparable || !this.recordsConstraints) return false;
      open.push(simplifyConstraint(this.ordering, greater, smaller, this.scratch));
    }
    if (!this.formulas.add(partial, this.plainInstance, open)) return false;
    this.counts.recorded++;
    this.observer?.recorded(partial, { pattern: this.plainInstance.toArray(), constraints: open }, unit);
    return true;
  }

  /**
   * Whether the disjunct just recorded calls for a case analysis of its clause. Symbols may be added later, so only
   * patterns made of variables can cover the general case.
   */
  invitesCaseAnalysis(): boolean {
    if (this.cases === undefined) return false;
    for (let i = 0; i < this.plainInstance.length; i++) if (!isVariable(this.plainInstance.at(i))) return false;
    return true;
  }

  retires(partial: PartialClause): boolean {
    if (this.cases?.coversClause(partial) !== true) return false;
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

  private explainingLevel(
    plain: PartialClause,
    renamed: PartialClause | undefined,
    conditions: ConstraintStack,
  ): Level {
    const { formulas, plainInstance, renamedInstance } = this;
    const checksPlain = !formulas.isEmpty(plain);
    if (checksPlain && formulas.satisfiesBare(plain, this.instantiate(plain, Family.Plain, plainInstance)))
      return 'crc';
    const checksRenamed = renamed !== undefined && !formulas.isEmpty(renamed);
    if (checksRenamed && formulas.satisfiesBare(renamed, this.instantiate(renamed, Family.Renamed, renamedInstance))) {
      return 'crc';
    }
    if (checksPlain && formulas.satisfiesConstrained(plain, plainInstance)) return 'croc';
    let hasOpenCases = checksPlain && formulas.metPattern;
    if (checksRenamed && formulas.satisfiesConstrained(renamed, renamedInstance)) return 'croc';
    hasOpenCases ||= checksRenamed && formulas.metPattern;
    return hasOpenCases && this.isCoveredByCases(plain, renamed, conditions) ? 'crs' : 'none';
  }

  private isCoveredByCases(plain: PartialClause, renamed: PartialClause | undefined, open: ConstraintStack): boolean {
    if (this.cases?.canAffordInference !== true) return false;
    const instances = this.premiseInstances(plain, renamed);
    const premises = instances.map(({ partial }) => partial);
    const values = instances.flatMap((instance) => instance.values);
    return this.cases.coversInference(premises, values, open.toArray());
  }

  private premiseInstances(plain: PartialClause, renamed: PartialClause | undefined): PremiseInstance[] {
    const instances = [{ partial: plain, values: this.instantiate(plain, Family.Plain, this.plainInstance).toArray() }];
    if (renamed === undefined) return instances;
    const values = this.instantiate(renamed, Family.Renamed, this.renamedInstance).toArray();
    return [...instances, { partial: renamed, values }];
  }

  private instantiate({ variableCount }: PartialClause, family: Family, instance: Instance): Instance {
    instance.clear();
    for (let i = 0; i < variableCount; i++) instance.push(this.unifier.apply(variable(i, family)));
    this.ordering.bank.work.tick(2 * variableCount);
    return instance;
  }
}
