/** The audit's own record of a partial clause, and what its formula covers. */
import type { Assertions } from '../clause/assertions';
import type { RedundancyCriterion } from '../redundancy/observer';
import { instanceOf, isTautology, orderedVariables, type PlainClause } from './plain/literals';
import type { PlainOrdering } from './plain/ordering';
import type { Printer } from './plain/printer';
import type { PlainConstraint, Tree } from './plain/tree';
import { type Bindings, bindingsOf, match } from './plain/unification';

export interface PlainDisjunct {
  readonly pattern: readonly Tree[];
  readonly constraints: readonly PlainConstraint[];
  /** The conclusion and the units on which it rests. */
  readonly conclusion: PlainClause | undefined;
  readonly units: readonly PlainClause[];
}

/** Wherever `literals` are false, the instances of the pattern follow from smaller instances of `justifiedBy`. */
export interface LiteralConstraint {
  readonly pattern: readonly Tree[];
  readonly literals: PlainClause;
  readonly justifiedBy: readonly PlainClause[];
}

export class AuditedClause {
  readonly variables: readonly Tree[];
  readonly disjuncts: PlainDisjunct[] = [];
  readonly literalConstraints: LiteralConstraint[] = [];
  /** The redundancy criteria by which the search has skipped inferences of this clause. */
  readonly criteria = new Set<RedundancyCriterion['kind']>();
  isRetired = false;
  isRemoved = false;
  /** Whether one of its own assertions has left the AVATAR model since it was kept. */
  isRetracted = false;

  /** Later clauses have greater ids. */
  constructor(
    readonly literals: PlainClause,
    readonly id: number,
    readonly assertions: Assertions,
  ) {
    this.variables = orderedVariables(literals);
  }

  /** The clauses on which its formula and its literal constraints rest. */
  justifyingClauses(): Set<PlainClause> {
    return new Set([
      ...this.disjuncts.flatMap(({ conclusion, units }) => (conclusion ? [conclusion, ...units] : units)),
      ...this.literalConstraints.flatMap(({ justifiedBy }) => justifiedBy),
    ]);
  }

  bindings(values: readonly Tree[]): Bindings {
    return bindingsOf(this.variables, values);
  }

  instance(values: readonly Tree[]): PlainClause {
    return instanceOf(this.literals, this.bindings(values));
  }

  /** Whether one disjunct holds in all instances of the values. On ground values this decides the formula. */
  covers(ordering: PlainOrdering, values: readonly Tree[]): boolean {
    return this.disjuncts.some(({ pattern, constraints }) => {
      const bindings = match(pattern, values);
      return bindings !== undefined && ordering.satisfies(constraints, bindings);
    });
  }

  isRedundantAt(ordering: PlainOrdering, values: readonly Tree[]): boolean {
    return this.covers(ordering, values) || isTautology(this.instance(values));
  }

  describe(print: Printer): string {
    const clause = print.clause(this.literals);
    return `${clause} \\ ${this.disjuncts.map((each) => this.describeDisjunct(print, each)).join(' | ') || '$false'}`;
  }

  describeDisjunct(print: Printer, { pattern, constraints }: PlainDisjunct): string {
    const tuple = (terms: readonly Tree[]): string => `(${terms.map((term) => print.term(term)).join()})`;
    const text = `${tuple(this.variables)} matches ${tuple(pattern)}`;
    return `[${constraints.length === 0 ? text : `${text} & ${print.inequalities(constraints)}`}]`;
  }
}
