/**
 * The *degree of redundancy* of a clause is the share of its ground instances that are redundant. A clause of high degree
 * is a poor premise, since most of its inferences are about instances that no proof needs. Clause selection acts on that,
 * in saturation/clause-selection/deferral.ts.
 *
 * There are infinitely many instances, so the degree is estimated from a sample. A wrong estimate costs time only.
 */

import type { Degree, KeptClause } from '../clause/kept-clause';

export interface DegreeEstimator {
  /** Is told of each clause that is kept. */
  note?(kept: KeptClause): void;
  /**
   * Returns the degree if it is high enough to defer the clause. The clause must not be among those that simplify yet, or
   * it would subsume its own instances.
   */
  highDegreeOf(kept: KeptClause): Degree | undefined;
}
