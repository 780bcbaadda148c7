import type { FlatLiteral } from '../term/flat';
import type { Signature } from '../term/signature';

/** A problem in clause normal form. Searches read it and never change it. */
export interface Problem {
  readonly signature: Signature;
  readonly clauses: readonly InputClause[];
  /** Whether the answers are Theorem and CounterSatisfiable. Clauses of role `negated_conjecture` do not count. */
  readonly hasConjecture: boolean;
}

export interface InputClause {
  readonly literals: readonly FlatLiteral[];
  /** Whether it comes from a conjecture or a negated conjecture. */
  readonly isGoal: boolean;
}
