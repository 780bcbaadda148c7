/** The questions of level crs, put to the constraint solver within a budget. */
import type { Constraint, Ordering } from '../order/ordering';
import { ConstraintSolver, type Cover, type Discovery } from '../order/solver';
import { IntStack } from '../term/ints';
import { isPositiveEquation, leftSide, rightSide } from '../term/literal';
import { VariableBank, type Term, variable } from '../term/term';
import { instantiate } from '../term/traversal';
import { ALLOWANCES, Budget } from './budget';
import type { RedundancyFormulas, PartialClause } from './formulas';
import type { Effort } from './level';

const MAX_CASES_FOR_INFERENCE = 12;
const MAX_CASES_FOR_CLAUSE = 100;
const MAX_CASES_FOR_JOINING = 400;

export class CaseAnalysis {
  private readonly solver: ConstraintSolver;
  private readonly inferenceBudget: Budget;
  private readonly clauseBudget: Budget;
  private readonly joiningBudget: Budget;
  private readonly instance = new IntStack<Term>();

  constructor(
    private readonly ordering: Ordering,
    private readonly formulas: RedundancyFormulas,
    effort: Effort,
  ) {
    this.solver = new ConstraintSolver(ordering);
    this.inferenceBudget = new Budget(ordering.bank.work, ALLOWANCES[effort].inferenceCases);
    this.clauseBudget = new Budget(ordering.bank.work, ALLOWANCES[effort].clauseCases);
    this.joiningBudget = new Budget(ordering.bank.work, ALLOWANCES[effort].joining);
  }

  get canAffordInference(): boolean {
    return !this.inferenceBudget.isExhausted;
  }

  /** Whether the conditions imply the formula of some premise. `values` lists the premises' variables in turn. */
  coversInference(premises: readonly PartialClause[], values: readonly Term[], conditions: Constraint[]): boolean {
    const cover: Cover = (subject) => {
      let offset = 0;
      return premises.flatMap((premise) =>
        this.conjunctions(premise, subject.slice(offset, (offset += premise.variableCount))),
      );
    };
    return this.inferenceBudget.attempt(() =>
      this.solver.isCovered(values, conditions, cover, MAX_CASES_FOR_INFERENCE),
    );
  }

  /** Whether the formula covers all instances in which one side of an equation of the clause exceeds the other. */
  coversOrientation(partial: PartialClause, orientation: Constraint): boolean {
    const cover: Cover = (subject) => this.conjunctions(partial, subject);
    return this.clauseBudget.attempt(() =>
      this.solver.isCovered(variablesOf(partial), [orientation], cover, MAX_CASES_FOR_CLAUSE),
    );
  }

  /**
   * Trivial joinability: whether each instance satisfies the formula or has a positive equation with identical sides.
   * `discover` may add to the formula on the way.
   */
  coversClause(partial: PartialClause, discover?: Discovery): boolean {
    const { bank } = this.ordering;
    const equations = partial.clause.literals.filter((literal) => isPositiveEquation(bank, literal));
    const cover: Cover = (subject) => {
      const value = (term: Term): Term => instantiate(bank, term, subject);
      const isTrivial = equations.some((literal) => value(leftSide(bank, literal)) === value(rightSide(bank, literal)));
      return isTrivial ? [[]] : this.conjunctions(partial, subject);
    };
    const [budget, maxCases] = discover
      ? [this.joiningBudget, MAX_CASES_FOR_JOINING]
      : [this.clauseBudget, MAX_CASES_FOR_CLAUSE];
    return budget.attempt(() => this.solver.isCovered(variablesOf(partial), [], cover, maxCases, discover));
  }

  private conjunctions(partial: PartialClause, values: readonly Term[]): Constraint[][] {
    this.instance.clear();
    for (const value of values) this.instance.push(value);
    return this.formulas.conjunctionsFor(partial, this.instance);
  }
}

function variablesOf({ variableCount }: PartialClause): Term[] {
  return Array.from({ length: variableCount }, (_, i) => variable(i, VariableBank.Plain));
}
