/** The interfaces of simplification rules. docs/extending.md shows how to add one. */

import type { ClauseBuilder } from '../../clause/builder';
import type { Clause } from '../../clause/clause';

/** An index of the kept clauses. The `Simplifier` keeps it up to date, however many rules share it. */
export interface ClauseIndex {
  /** The clause is in stored form. */
  insert(clause: Clause): void;
  remove?(clause: Clause): void;
  /** A clause that was removed does not even hold any more, since splitting has retracted one of its assertions. */
  retract?(clause: Clause): void;
}

/** What the simplifier is to do after a rule has been tried. */
export const enum Next {
  /** Go on to the next rule, whether or not the clause has changed. */
  Continue,
  /** The clause has changed in a way that may let earlier rules apply again. */
  Restart,
  /** The clause is redundant. */
  Delete,
}

/** Simplifies a new clause, by itself or by the kept clauses. */
export interface ForwardSimplification {
  readonly indexes?: readonly ClauseIndex[];
  /** Changes the clause in place. It must report each change by `recordInference`, and a clause that deletes it by `relyOn`. */
  simplify(clause: ClauseBuilder): Next;
}

/**
 * Removes a kept clause, and then asks for its `replacement` if it has one. That goes through forward simplification like
 * a new clause, so it may also be the clause itself.
 */
export type Displace = (kept: Clause, replacement?: () => Clause) => void;

/** Simplifies the kept clauses by a new one. */
export interface BackwardSimplification {
  readonly indexes?: readonly ClauseIndex[];
  /** The new clause is in stored form, and not among the kept ones yet. */
  simplifyBy(clause: Clause, displace: Displace): void;
}
