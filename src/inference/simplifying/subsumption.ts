/**
 * Subsumption and subsumption resolution, which one query of the index finds together:
 *
 *     C     Cσ ∨ D          L ∨ C     ¬Lσ ∨ Cσ ∨ D
 *     ════════════          ══════════════════════
 *     C                     L ∨ C        Cσ ∨ D
 */

import type { ClauseBuilder } from '../../clause/builder';
import { Clause } from '../../clause/clause';
import { type MatchKinds, SUBSUMES } from '../../index/clause-matcher';
import type { SubsumptionIndex } from '../../index/subsumption-index';
import { type BackwardSimplification, type Displace, type ForwardSimplification, Next } from './rule';

/** The subsuming clause has two literals or more. Units have their own rules, in units.ts. */
export class ForwardSubsumption implements ForwardSimplification {
  readonly indexes: [SubsumptionIndex<Clause>];

  constructor(
    index: SubsumptionIndex<Clause>,
    private readonly kinds: MatchKinds,
  ) {
    this.indexes = [index];
  }

  simplify(clause: ClauseBuilder): Next {
    while (clause.literals.length > 1) {
      const match = this.indexes[0].subsuming(clause.literals.toArray(), this.kinds);
      if (match === undefined) break;
      if (match.resolved === SUBSUMES) {
        clause.relyOn(match.clause);
        return Next.Delete;
      }
      clause.literals.removeAt(match.resolved);
      clause.recordInference('subsumption_resolution', [match.clause]);
    }
    return Next.Continue;
  }
}

export class BackwardSubsumption implements BackwardSimplification {
  readonly indexes: [SubsumptionIndex<Clause>];

  constructor(
    index: SubsumptionIndex<Clause>,
    private readonly kinds: MatchKinds,
  ) {
    this.indexes = [index];
  }

  simplifyBy(clause: Clause, displace: Displace): void {
    for (const { clause: kept, resolved } of this.indexes[0].subsumedBy(clause.literals, this.kinds))
      displace(kept, resolved === SUBSUMES ? undefined : () => resolvent(kept, resolved, clause));
  }
}

function resolvent(clause: Clause, resolved: number, sidePremise: Clause): Clause {
  const premises = [clause, sidePremise];
  const literals = clause.literals.toSpliced(resolved, 1);
  return new Clause(literals, { kind: 'simplification', rule: 'subsumption_resolution', premises });
}
