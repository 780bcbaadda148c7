/**
 * Forward ground joinability, as a case analysis that fills the formula of an equation before it is used.
 *
 * For a case that the formula does not cover yet, it picks a total order of the variables and rewrites both sides under
 * it. If they meet, the comparisons that the steps relied on become a disjunct, as in Twee. Unlike there, the disjuncts
 * stay when a later case fails, and skip inferences like any others.
 */
import { isPositiveUnitEquation } from '../../clause/clause';
import type { KeptClause } from '../../clause/kept-clause';
import { withGreaterSideLeft } from '../../order/facts';
import { Comparison, type Constraint, type Fact } from '../../order/ordering';
import { VariableOrder } from '../../order/variable-order';
import type { InitialStep } from '../../redundancy/admissible-steps';
import type { TermBank } from '../../term/bank';
import { leftSide, rightSide, sortOfSides } from '../../term/literal';
import type { Sort } from '../../term/signature';
import { isVariable, NO_TERM, type Term, variable, VariableBank } from '../../term/term';
import { instantiate, variablesIn } from '../../term/traversal';
import type { InferenceContext } from '../generating/context';
import type { RewriteRules, StepFilter } from '../simplifying/rewrite-rules';
import { CaseRewriter } from './case-rewriter';

export class Joinability implements InitialStep {
  /** The last equation for which `coverOrders` met an order under which it does not join. */
  private lastUnjoined: KeptClause | undefined = undefined;

  constructor(
    private readonly context: InferenceContext,
    private readonly rules: RewriteRules,
  ) {}

  appliesTo({ clause, variableCount }: KeptClause): boolean {
    const { bank } = this.context;
    if (!isPositiveUnitEquation(bank, clause) || !this.rules.hasUnoriented || variableCount < 2) return false;
    const [equation] = clause.literals;
    // Case analysis makes variables equal without regard to their sorts, so all must have the same.
    const sort = sortOfSides(bank, equation);
    return hasOnlySort(bank, leftSide(bank, equation), sort) && hasOnlySort(bank, rightSide(bank, equation), sort);
  }

  fillFormula(premise: KeptClause): boolean {
    // Unless it has waited for new rules meanwhile, case analysis would only fail in the same way.
    if (premise === this.lastUnjoined && !premise.wasDeferred) return false;
    if (!this.appliesTo(premise)) return false;
    return this.context.redundancy.retires(premise, (pattern, facts) =>
      this.joinCase(premise, pattern, descending([...new Set(pattern)], facts)),
    );
  }

  /** Tries each descending order of the variables that the formula does not cover yet. Returns how many it then covers. */
  coverOrders(premise: KeptClause, orders: readonly (readonly Term[])[]): number {
    const { ordering, redundancy } = this.context;
    const variables = Array.from({ length: premise.variableCount }, (_, i) => variable(i, VariableBank.Plain));
    const covered = orders.filter(
      (order) =>
        redundancy.coversOrder(premise, variables, new VariableOrder(ordering, order)) ||
        this.joinCase(premise, variables, order) !== undefined,
    );
    if (covered.length < orders.length) this.lastUnjoined = premise;
    return covered.length;
  }

  /** If the sides join when the variables of the pattern descend like this, records why and returns the constraints. */
  private joinCase(
    premise: KeptClause,
    pattern: readonly Term[],
    variables: readonly Term[],
  ): Constraint[] | undefined {
    const { bank, ordering, redundancy } = this.context;
    const [equation] = premise.clause.literals;
    const order = new VariableOrder(ordering, variables);
    const rewriter = new CaseRewriter(bank, this.rules, order, premise.clause.assertions);
    const sides = [leftSide(bank, equation), rightSide(bank, equation)];
    const instances = sides.map((side) => instantiate(bank, side, pattern));
    const [left, right] = sides.map((side, i) => {
      let term = instances[i];
      let next = rewriter.step(term, this.isSmallerUnit(order, side, instances[1 - i], term));
      for (; next !== NO_TERM; next = rewriter.step(term)) term = next;
      return term;
    });
    if (left !== right) return undefined;
    const constraints = order.reliedOn;
    redundancy.recordCase(premise, { pattern, constraints }, { kind: 'joinability', units: [...rewriter.unitsUsed] });
    return constraints;
  }

  /**
   * Demodulation's condition at the root of `side`, whose instance is `redex`: the instance of the rule has to be smaller
   * than that of the clause. Equal sides are ordered by their *rank* before instantiation, lower for a more general term.
   */
  private isSmallerUnit(order: VariableOrder, side: Term, other: Term, redex: Term): StepFilter {
    const { bank } = this.context;
    const rank = (term: Term): number => bank.size(term) - variablesIn(bank, term).size;
    return ({ from }, reduct) => {
      if (rank(from) < rank(side)) return true;
      // With equal ranks the other sides decide. With a higher rank, the clause's other side has to exceed the redex.
      const bound = rank(from) === rank(side) ? reduct : redex;
      return order.compare(other, bound) === Comparison.Greater;
    };
  }
}

/** A total order that extends the facts, which compare variables and have no cycle. */
function descending(variables: readonly Term[], facts: readonly Fact[]): Term[] {
  const comparisons = facts.map((fact) => withGreaterSideLeft(fact).test);
  const ordered = new Set<Term>();
  const place = (next: Term): void => {
    if (ordered.has(next)) return;
    for (const { left, right } of comparisons) if (right === next) place(left);
    ordered.add(next);
  };
  variables.forEach(place);
  return [...ordered];
}

function hasOnlySort(bank: TermBank, term: Term, sort: Sort): boolean {
  if (isVariable(term) || bank.isGround(term)) return true;
  const { argumentSorts } = bank.signature.symbols[bank.symbol(term)];
  return argumentSorts.every((each, i) => each === sort && hasOnlySort(bank, bank.argument(term, i), sort));
}
