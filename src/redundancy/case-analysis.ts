/** The questions of level crs, put to the constraint solver within a budget. */
import type { Kbo } from '../order/kbo';
import type { Constraint } from '../order/ordering';
import { ConstraintSolver, type Cover } from '../order/solver';
import { IntStack } from '../term/ints';
import { isEquation, isPositive, leftSide, rightSide } from '../term/literal';
import { Family, type Term, variable } from '../term/term';
import { instantiate } from '../term/traversal';
import { ALLOWANCES, Budget } from './budget';
import type { Formulas, PartialClause } from './formulas';
import type { Effort } from './level';

const MAX_CASES_FOR_INFERENCE = 12;
const MAX_CASES_FOR_CLAUSE = 100;

export class CaseAnalysis {
  private readonly solver: ConstraintSolver;
  private readonly inferenceBudget: Budget;
  private readonly clauseBudget: Budget;
  private readonly instance = new IntStack<Term>();

  constructor(
    private readonly ordering: Kbo,
    private readonly formulas: Formulas,
    effort: Effort,
  ) {
    this.solver = new ConstraintSolver(ordering);
    this.inferenceBudget = new Budget(ordering.bank.work, ALLOWANCES[effort].inferenceCases);
    this.clauseBudget = new Budget(ordering.bank.work, ALLOWANCES[effort].clauseCases);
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
    return this.coversInstances(partial, [orientation], (subject) => this.conjunctions(partial, subject));
  }

  /** Trivial joinability: whether each instance satisfies the formula or has a positive equation with identical sides. */
  coversClause(partial: PartialClause): boolean {
    const { bank } = this.ordering;
    const equations = partial.clause.literals.filter((literal) => isPositive(literal) && isEquation(bank, literal));
    return this.coversInstances(partial, [], (subject) => {
      const value = (term: Term): Term => instantiate(bank, term, subject);
      const isTrivial = equations.some((literal) => value(leftSide(bank, literal)) === value(rightSide(bank, literal)));
      return isTrivial ? [[]] : this.conjunctions(partial, subject);
    });
  }

  private coversInstances(partial: PartialClause, hypotheses: readonly Constraint[], cover: Cover): boolean {
    const variables = Array.from({ length: partial.variableCount }, (_, i) => variable(i, Family.Plain));
    return this.clauseBudget.attempt(() => this.solver.isCovered(variables, hypotheses, cover, MAX_CASES_FOR_CLAUSE));
  }

  private conjunctions(partial: PartialClause, values: readonly Term[]): Constraint[][] {
    this.instance.clear();
    for (const value of values) this.instance.push(value);
    return this.formulas.conjunctionsFor(partial, this.instance);
  }
}
