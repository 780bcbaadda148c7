/**
 * Estimates the degree of redundancy of a unit equation from orders of its variables: it is the share of them that its
 * formula covers once joinability has tried each. What that shows stays in the formula, and skips inferences later.
 */

import type { Degree, KeptClause } from '../../clause/kept-clause';
import type { DegreeEstimator } from '../../redundancy/degree';
import { type Term, variable, VariableBank } from '../../term/term';
import type { Joinability } from '../admissible/joinability';

const MAX_ROTATIONS = 4;

export class VariableOrders implements DegreeEstimator {
  constructor(private readonly joinability: Joinability) {}

  /** One order is enough. Such an equation mostly restates, in another arrangement, one that is there already. */
  highDegreeOf(kept: KeptClause): Degree | undefined {
    if (!this.joinability.appliesTo(kept)) return undefined;
    const orders = someOrders(kept.variableCount);
    const redundant = this.joinability.coverOrders(kept, orders);
    return redundant > 0 ? { kind: 'orders', redundant, tried: orders.length } : undefined;
  }
}

/** Rotations and their mirror images, which for up to three variables are all orders. */
function someOrders(variableCount: number): Term[][] {
  const rotations = variableCount === 2 ? 1 : Math.min(variableCount, MAX_ROTATIONS);
  return Array.from({ length: rotations }, (_, first) =>
    Array.from({ length: variableCount }, (_, i) => variable((first + i) % variableCount, VariableBank.Plain)),
  ).flatMap((order) => [order, order.toReversed()]);
}
