import type { GeneratingRuleName } from '../../clause/clause';
import type { Literal } from '../../term/literal';
import type { KeptClause, Side } from '../../clause/kept-clause';

/**
 * A generating rule. An inference is identified by a side of each premise, the same one twice if there is only one, and
 * an integer whose meaning is up to the rule. That is all the passive set stores of a conclusion.
 */
export interface GeneratingRule {
  readonly name: GeneratingRuleName;
  readonly isUnary: boolean;
  /** Performs the inferences between a new premise and the active ones, itself included, and indexes it. */
  activate(premise: KeptClause): void;
  /** Only indexes it. */
  insert?(premise: KeptClause): void;
  /** About how many inferences an eligible literal would have with the active premises. */
  partnersOf?(literal: Literal): number;
  /** Takes the dead sides of a premise out of the rule's indexes. */
  dropDeadSides?(premise: KeptClause): void;
  /** Finds the unifier of an inference. */
  unify(main: Side, partner: Side, position: number): boolean;
  /** Writes the conclusion under that unifier into the draft. */
  build(main: Side, partner: Side, position: number): void;
}

/** Receives the conclusions of all rules. */
export interface ConclusionSink {
  /** Builds the conclusion under the current unifier, and keeps it unless it is redundant. */
  conclude(rule: GeneratingRule, main: Side, partner: Side, position: number): void;
}
