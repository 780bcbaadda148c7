import type { Clause } from '../../clause/clause';
import type { KeptClause } from '../../clause/kept-clause';
import type { Literal } from '../../term/literal';

/** A generating rule finds its inferences in indexes of its own, and hands them to its `InferenceContext`. */
export interface GeneratingRule {
  /** As proofs print it. */
  readonly name: string;
  /** Set if completeness does not need the rule. A conclusion that splitting has deleted then need not come back. */
  readonly isOptional?: boolean;
  /** Performs the inferences between the given clause and the active ones, itself included, and indexes it. */
  activate(given: KeptClause): void;
  /**
   * Derives a queued conclusion again, in steps that the rule chooses for the proof. The passive set then stores the
   * positions that the rule has queued, and not the literals.
   */
  derive?(premises: readonly KeptClause[], positions: readonly number[]): Clause;
  /** Indexes a clause without any inference, as the set of support strategy does with axioms. */
  insert?(premise: KeptClause): void;
  /** Takes the sides of a premise that have died out of the indexes. All die when it is retired or removed. */
  dropDeadSides?(premise: KeptClause): void;
  /** Is told of each clause that is removed, whether or not it was active. */
  remove?(clause: KeptClause): void;
  /** About how many inferences an eligible literal would have with the active clauses, for literal selection. */
  partnersOf?(literal: Literal): number;
}
