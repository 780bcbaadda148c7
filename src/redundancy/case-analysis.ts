/**
 * The case analysis of level crs. A formula may cover every case although none of its disjuncts holds outright, as
 * x ≻ y ∨ y ≻ x does wherever x and y differ. The constraint solver decides such questions within a budget, and giving up
 * is always safe.
 */
import type { Constraint, Ordering } from '../order/ordering';
import { ConstraintSolver, type Cover, type Discovery } from '../order/solver';
import { IntStack } from '../term/ints';
import { type Term, variable, VariableBank } from '../term/term';
import { ALLOWANCES, Budget } from './budget';
import type { RedundancyFormulas } from './formulas';
import type { Effort } from './level';
import type { PartialClause } from './partial-clause';
import { withTrivialCases } from './trivial-joinability';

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
    return within(this.inferenceBudget, () =>
      this.solver.isCovered(values, conditions, cover, MAX_CASES_FOR_INFERENCE),
    );
  }

  /** Whether the formula covers all instances in which one side of an equation of the clause exceeds the other. */
  coversOrientation(partial: PartialClause, orientation: Constraint): boolean {
    const cover: Cover = (subject) => this.conjunctions(partial, subject);
    return within(this.clauseBudget, () =>
      this.solver.isCovered(variablesOf(partial), [orientation], cover, MAX_CASES_FOR_CLAUSE),
    );
  }

  /** Whether the clause is trivially joinable. `discover` may add to its formula on the way. */
  coversClause(partial: PartialClause, discover?: Discovery): boolean {
    const cover = withTrivialCases(this.ordering.bank, partial, (subject) => this.conjunctions(partial, subject));
    const [budget, maxCases] = discover
      ? [this.joiningBudget, MAX_CASES_FOR_JOINING]
      : [this.clauseBudget, MAX_CASES_FOR_CLAUSE];
    return within(budget, () => this.solver.isCovered(variablesOf(partial), [], cover, maxCases, discover));
  }

  private conjunctions(partial: PartialClause, values: readonly Term[]): Constraint[][] {
    this.instance.clear();
    for (const value of values) this.instance.push(value);
    return this.formulas.conjunctionsFor(partial, this.instance);
  }
}

function within(budget: Budget, question: () => boolean): boolean {
  return budget.attempt(question) ?? false;
}

function variablesOf({ variableCount }: PartialClause): Term[] {
  return Array.from({ length: variableCount }, (_, i) => variable(i, VariableBank.Plain));
}
