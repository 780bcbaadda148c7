/**
 * All clauses that a search kept and that hold in its final AVATAR model, with a plain test of redundancy with respect
 * to them.
 *
 * Rewriting need not be confluent, so the test tries every sequence of steps, and finds whichever the search took. It
 * never deletes a literal, since the steps that make part of a clause redundant do the same for all of it.
 */
import { AcLaws } from './ac';
import type { AuditedClause } from './audited-clause';
import type { AuditCounts } from './counts';
import {
  instanceOf,
  isEquation,
  isTautology,
  isUnitEquation,
  orientations,
  type PlainClause,
  termsOf,
  without,
} from './plain/literals';
import type { PlainOrdering } from './plain/ordering';
import { subsumes, subsumesInContext } from './plain/subsumption';
import { isVariable, keyOf, subterms, type Tree } from './plain/tree';
import { match, occurs } from './plain/unification';
import { MAX_VISITS, type RedundancyStatus } from './redundancy-status';
import { type RewriteStep, RewriteSystem, type Unit } from './rewriting';

/** Where a clause comes from. An input clause only has to follow, and a removed clause must not subsume itself. */
export type Provenance = 'input' | 'conclusion' | AuditedClause;

export class Archive {
  private readonly entries: { clause: AuditedClause; symbols: number }[];
  private readonly units: PlainClause[];
  private readonly laws: AcLaws;
  readonly rules: RewriteSystem;

  constructor(
    private readonly ordering: PlainOrdering,
    private readonly counts: AuditCounts,
    clauses: readonly AuditedClause[],
  ) {
    this.entries = clauses.map((clause) => ({ clause, symbols: symbolMask(clause.literals) }));
    this.units = clauses.map(({ literals }) => literals).filter(isUnitEquation);
    this.laws = new AcLaws(this.units);
    this.rules = new RewriteSystem(ordering, clauses);
  }

  /** Whether each instance follows from instances in the archive that are no greater. */
  judge(start: PlainClause, provenance: Provenance): RedundancyStatus {
    const visited = new Set<string>();
    const reaches = (clause: PlainClause): boolean => {
      const key = `${clause.map(({ positive, sides }) => `${positive}${sides.map(keyOf).join('=')}`)}`;
      if (visited.has(key)) return false;
      visited.add(key);
      if (this.isImplied(clause, clause === start && typeof provenance === 'object' ? provenance : undefined))
        return true;
      for (const next of this.successors(clause, start, provenance === 'input')) {
        if (visited.size >= MAX_VISITS) break;
        if (reaches(next)) return true;
      }
      return false;
    };
    if (reaches(start)) return 'redundant';
    return visited.size < MAX_VISITS ? 'needed' : 'undecided';
  }

  /** Of two variants only the later subsumes the earlier, or else each could justify the removal of the other. */
  private isImplied(clause: PlainClause, removed: AuditedClause | undefined): boolean {
    if (isTautology(clause)) return true;
    const missing = ~symbolMask(clause);
    const isSubsumed = this.entries.some(
      ({ clause: { literals, id }, symbols }) =>
        (symbols & missing) === 0 &&
        subsumes(literals, clause) &&
        (removed === undefined || id > removed.id || !subsumes(clause, literals)),
    );
    if (isSubsumed || this.units.some((unit) => subsumesInContext(unit, clause))) return true;
    const holdsByLaws = this.laws.imply(clause);
    if (holdsByLaws) this.counts.note('ac');
    return holdsByLaws;
  }

  private *successors(clause: PlainClause, start: PlainClause, isInput: boolean): Generator<PlainClause> {
    yield* equalityResolvents(clause, isInput);
    for (const [index, { positive, sides }] of clause.entries()) {
      for (const [k, side] of sides.entries()) {
        // Once a side has been rewritten, every rule that applies to it is smaller than the clause at the start.
        const isRestricted = !isInput && isUnitEquation(start) && side === start[0].sides[k];
        for (const reduct of this.reducts(side, isRestricted ? start[0].sides[1 - k] : undefined)) {
          yield clause.with(index, { positive, sides: sides.with(k, reduct) });
        }
      }
    }
  }

  /** One step of ordered rewriting, innermost first. With `other`, the term is a side of the unit `term ≈ other`. */
  private reducts(term: Tree, other?: Tree): Generator<Tree> {
    const { ordering } = this;
    const isRuleSmaller = ({ left, redex, reduct }: RewriteStep<Unit>): boolean =>
      other === undefined || redex !== term || !match([term], [left]) || ordering.greater(other, reduct);
    return this.rules.reducts(term, (step) => isRuleSmaller(step) && ordering.greater(step.redex, step.reduct));
  }
}

/** Resolves x ≉ t ∨ C to the equivalent C{x ↦ t}. That makes the premise redundant only if t is a variable. */
function* equalityResolvents(clause: PlainClause, isInput: boolean): Generator<PlainClause> {
  for (let index = clause.length - 1; index >= 0; index--) {
    if (clause[index].positive || !isEquation(clause[index])) continue;
    for (const [x, t] of orientations(clause[index])) {
      if (!isVariable(x) || occurs(x, t) || !(isInput || isVariable(t))) continue;
      yield instanceOf(without(clause, index), new Map([[x.head, t]]));
    }
  }
}

/** A filter for subsumption: a clause has all the bits of any clause that subsumes it. */
function symbolMask(clause: PlainClause): number {
  let mask = 0;
  for (const literal of clause) {
    for (const { head } of subterms(termsOf([literal]))) if (head >= 0) mask |= 1 << (2 * head + +literal.positive);
  }
  return mask;
}
