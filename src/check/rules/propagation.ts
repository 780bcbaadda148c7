/** Reverse unit propagation (Goldberg and Novikov), by which the clauses that a SAT solver learns are checked. */

import { type Guard, opposite } from '../guards';
import { append } from '../multimap';

/**
 *   C₁    …    Cₙ
 *   ─────────────   once all of C is taken to be false, unit propagation makes some Cᵢ false
 *         C
 *
 * The time is linear, in whatever order the premises come.
 */
export function unitPropagation(conclusion: ReadonlySet<Guard>, premises: readonly ReadonlySet<Guard>[]): boolean {
  const falsified = new Set(conclusion);
  /** Each premise without the literals that have been propagated as false. */
  const remainders = premises.map((premise) => new Set(premise));
  const holders = new Map<Guard, Set<Guard>[]>();
  for (const remainder of remainders) {
    for (const guard of remainder) append(holders, guard, remainder);
  }
  const isConflict = (remainder: ReadonlySet<Guard>): boolean => {
    if (remainder.size === 1) for (const last of remainder) falsified.add(opposite(last));
    return remainder.size === 0;
  };

  if (remainders.some(isConflict)) return true;
  // The set grows while it is traversed.
  for (const guard of falsified) {
    for (const remainder of holders.get(guard) ?? []) {
      remainder.delete(guard);
      if (isConflict(remainder)) return true;
    }
  }
  return false;
}
