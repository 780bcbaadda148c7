/**
 * Splitting in the manner of Voronkov's AVATAR. Start here.
 *
 * A clause such as p(x) ∨ q(y) falls into *components* that share no variable, and holds if and only if one of them does.
 * Each component is named by a proposition, and a SAT solver gets the clause of those names (splitter.ts). The
 * first-order search goes on with the components that the current *model* makes true. A clause carries as *assertions*
 * the names of the components that it rests on, and an empty clause tells the solver that its assertions cannot all hold.
 *
 * When the model changes, what rested on a retracted component has to go, and what was deleted with its help has to come
 * back. Such a clause is *frozen* meanwhile (dependants.ts). This file makes the change.
 */

import type { Clause } from '../clause/clause';
import type { KeptClause } from '../clause/kept-clause';
import type { Contradiction } from '../clause/split';
import type { RedundancyObserver } from '../redundancy/observer';
import type { DependantTable } from './dependants';
import type { ModelChange, Splitter } from './splitter';

/** What a change of the model does to the search. */
export interface FirstOrderPart {
  /** Removes a kept clause. Returns whether it was still there. */
  withdraw(clause: KeptClause): boolean;
  /** Forgets what is cached of a clause that holds no longer. */
  retract(clause: Clause): void;
  admit(clause: Clause): void;
  /** Repeats the inference in a frozen passive entry. */
  unfreeze(entry: number): void;
}

export class Avatar {
  constructor(
    private readonly splitter: Splitter,
    private readonly dependants: DependantTable,
    private readonly observer: RedundancyObserver | undefined,
    private readonly search: FirstOrderPart,
  ) {}

  /** Makes the model satisfy all splits and conflicts so far. If none can, returns the SAT solver's refutation. */
  updateModel(): Contradiction | undefined {
    while (this.splitter.needsNewModel) {
      const change = this.splitter.findModel();
      if (change === undefined) return this.splitter.refutation;
      this.apply(change);
    }
    return undefined;
  }

  /** All that rests on a retracted assertion is gone before any clause comes back. */
  private apply({ retracted, asserted }: ModelChange): void {
    const { search } = this;
    const released = retracted.map((assertion) => this.dependants.release(assertion));
    const returning = [...asserted];
    for (const kept of released.flatMap(({ clauses }) => clauses)) {
      search.withdraw(kept);
      search.retract(kept.clause);
    }
    // A redundancy formula cannot lose a disjunct, so its clause starts afresh.
    for (const kept of released.flatMap(({ formulas }) => formulas))
      if (search.withdraw(kept)) returning.push(kept.clause);
    for (const frozen of released.flatMap(({ frozen }) => frozen)) {
      if (!frozen.isUnfrozen && this.splitter.holds(frozen.clause.assertions)) returning.push(frozen.clause);
      frozen.isUnfrozen = true;
    }
    this.observer?.modelChanged(retracted, asserted);
    for (const clause of returning) search.admit(clause);
    for (const { frozenEntries } of released) for (const entry of frozenEntries) search.unfreeze(entry);
  }
}
