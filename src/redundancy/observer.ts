import type { Clause } from '../clause/clause';
import type { Constraint } from '../order/ordering';
import type { Term } from '../term/term';
import type { Level } from './level';
import type { Disjunct, PartialClause } from './formulas';

export interface PremiseInstance {
  readonly partial: PartialClause;
  /** What the unifier gives each variable of the clause. */
  readonly values: readonly Term[];
}

/**
 * Is told each claim about redundancy that a search makes. Terms may be scratch, so an observer copies what it needs
 * later. Without an observer the search builds none of these arguments.
 */
export interface RedundancyObserver {
  /** A conclusion was built, and was then simplified away or became the passive entry `entry`. */
  concluded(conclusion: Clause, entry: number | undefined): void;
  /** A superposition from `unit`, whose conclusion was the last one reported, added to the formula of a clause. */
  recorded(partial: PartialClause, disjunct: Disjunct, unit: Clause): void;
  /** An inference with these open ordering conditions was not performed. */
  skipped(premises: readonly PremiseInstance[], conditions: readonly Constraint[], level: Level): void;
  orientationDied(partial: PartialClause, orientation: Constraint): void;
  retired(partial: PartialClause): void;
  /** The clause was subsumed, or replaced by a simpler one. */
  simplifiedAway(partial: PartialClause): void;
  /** The conclusion in a passive entry was dropped unseen, because a premise of it is gone. */
  orphaned(entry: number): void;
}
