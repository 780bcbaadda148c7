import type { Clause } from '../clause/clause';
import type { Constraint } from '../order/ordering';
import type { Literal } from '../term/literal';
import type { Substitution } from '../term/substitution';
import type { Disjunct, PartialClause } from './formulas';

/**
 * Is told each claim about redundancy that a search makes. Terms may be scratch, and last until the next inference
 * begins. No argument is built in the bank, since that would count as work and so change the search.
 */
export interface RedundancyObserver {
  /** A conclusion was built with these literals, and was then simplified away or became the passive entry `entry`. */
  concluded(literals: readonly Literal[], entry: number | undefined): void;
  /** A superposition from `unit`, whose conclusion was the last one reported, added to the formula of a clause. */
  recorded(partial: PartialClause, disjunct: Disjunct, unit: Clause): void;
  /** An inference with these open ordering conditions was not performed. Its premises use the named variables. */
  skipped(
    plain: PartialClause,
    renamed: PartialClause | undefined,
    unifier: Substitution,
    conditions: readonly Constraint[],
  ): void;
  orientationDied(partial: PartialClause, orientation: Constraint): void;
  retired(partial: PartialClause): void;
  /** The clause was subsumed, or replaced by a simpler one. */
  simplifiedAway(partial: PartialClause): void;
  /** The conclusion in a passive entry was dropped unseen, because a premise of it is gone. */
  orphaned(entry: number): void;
}
