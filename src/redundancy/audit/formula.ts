/** The audit's own record of a partial clause, and what its formula covers. */
import { instanceOf, isTautology, type PlainClause, termsOf } from './literals';
import type { PlainOrdering } from './ordering';
import type { Printer } from './text';
import { type Inequality, type Tree, variablesOf } from './tree';
import { type Bindings, match } from './unification';

export interface PlainDisjunct {
  readonly pattern: readonly Tree[];
  readonly constraints: readonly Inequality[];
  /** The conclusion on which it rests. */
  readonly conclusion: PlainClause;
}

export class AuditedClause {
  /** In the order of their numbers, which is that of a pattern. */
  readonly variables: readonly Tree[];
  readonly disjuncts: PlainDisjunct[] = [];
  isRetired = false;
  isRemoved = false;

  /** Later clauses have greater ids. */
  constructor(
    readonly literals: PlainClause,
    readonly id: number,
  ) {
    this.variables = variablesOf(termsOf(literals)).sort((x, y) => y.head - x.head);
  }

  bindings(values: readonly Tree[]): Bindings {
    return new Map(this.variables.map(({ head }, i) => [head, values[i]]));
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
