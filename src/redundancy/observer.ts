/** The claims about redundancy that a search makes, as the audit and the trace receive them. */

import type { Assertions } from '../clause/assertions';
import type { Clause } from '../clause/clause';
import type { CompactInference } from '../clause/inference';
import type { Degree } from '../clause/kept-clause';
import type { Constraint } from '../order/ordering';
import type { Literal } from '../term/literal';
import type { Substitution } from '../term/substitution';
import type { Term } from '../term/term';
import type { Level } from './level';
import type { Disjunct, PartialClause } from './partial-clause';

/** Why the instances under a disjunct are redundant. */
export type Justification =
  /** They follow from the unit and from the last conclusion reported, which is a superposition from it. */
  | { readonly kind: 'demodulation'; readonly unit: Clause }
  /** The last conclusion reported is a proper part of them. */
  | { readonly kind: 'part' }
  | { readonly kind: 'tautology' }
  /** They contain an instance of the unit, and more. */
  | { readonly kind: 'unit'; readonly unit: Clause }
  /** Smaller instances of these units rewrite both sides to one term. */
  | { readonly kind: 'joinability'; readonly units: readonly Clause[] };

/** Why an inference is redundant although no disjunct covers it. */
export type RedundancyCriterion =
  /** Blocking: the unit rewrites the value of a variable of a premise. */
  | { readonly kind: 'blocking'; readonly unit: Clause }
  /** Prime superposition: the unit rewrites a proper subterm of `overlap`, one of the unified terms, under the unifier. */
  | { readonly kind: 'prime'; readonly unit: Clause; readonly overlap: Term }
  /** The sides of the conclusion are connected below the main premise, in which `overlap` was rewritten. */
  | { readonly kind: 'connectedness'; readonly overlap: Term }
  /** The partner's literals, but for that at `index`, include a literal constraint of the main premise. */
  | { readonly kind: 'literals'; readonly index: number };

/**
 * Is told each claim about redundancy that a search makes. Terms may be scratch, and last until the next inference
 * begins. An observer must build no term in the bank, since that would count as work and so change the search.
 */
export interface RedundancyObserver {
  /** The clause was kept, and may simplify others from now on. */
  admitted(partial: PartialClause): void;
  /** The clause is the given one. Its formula has what is recorded before any inference. */
  given?(partial: PartialClause): void;
  /** The clause was selected, but goes back into the passive set. It is given later, unless it is removed before. */
  deferred?(partial: PartialClause, degree: Degree): void;
  /**
   * A conclusion was built with these literals and assertions. It then became the passive entry `entry`, or was
   * simplified away for as long as its assertions hold.
   */
  concluded?(literals: readonly Literal[], assertions: Assertions, entry: number | undefined): void;
  recorded(partial: PartialClause, disjunct: Disjunct, justification: Justification): void;
  /** The literals that a superposition left over of its partner became a literal constraint of its main premise. */
  recordedLiterals(inference: CompactInference, unifier: Substitution): void;
  /** An inference with these open ordering conditions was not performed. `level` is the weakest that explains it. */
  skipped(inference: CompactInference, unifier: Substitution, conditions: readonly Constraint[], level: Level): void;
  skippedByCriterion(inference: CompactInference, unifier: Substitution, criterion: RedundancyCriterion): void;
  orientationDied(partial: PartialClause, orientation: Constraint): void;
  retired(partial: PartialClause): void;
  /** The clause was subsumed, or replaced by a simpler one. */
  simplifiedAway(partial: PartialClause): void;
  /** The clause was left to the SAT solver. While its assertions hold, one of its components is in the AVATAR model. */
  split(clause: Clause): void;
  /** The clause or its formula rests on an assertion that the next `modelChanged` retracts. */
  withdrawn?(partial: PartialClause): void;
  /** `asserted` are the component clauses that join the AVATAR model. */
  modelChanged(retracted: Assertions, asserted: readonly Clause[]): void;
  /** The conclusion in a passive entry was dropped unseen, because a premise of it is gone. */
  orphaned?(entry: number): void;
}

/** An observer that passes each event on to all of these, in order. */
export function allOf(...observers: (RedundancyObserver | undefined)[]): RedundancyObserver | undefined {
  const present = observers.filter((observer) => observer !== undefined);
  if (present.length < 2) return present[0];
  return new Proxy(present[0], {
    get:
      (_, event: keyof RedundancyObserver) =>
      (...details: unknown[]) => {
        for (const observer of present) if (observer[event]) Reflect.apply(observer[event], observer, details);
      },
  });
}
