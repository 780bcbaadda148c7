import { IntTable } from '../term/ints';
import type { WorkCounter } from '../term/work';
import { negation, SatClause, type SatLiteral } from './clause';
import type { TickRates } from './solver';
import type { Trail } from './trail';

/** How many reasons deep a literal is tested for following from the others. */
const MINIMISATION_DEPTH = 8;

export interface LearnedClause<Origin> {
  /** All are false, and only the first is of the current level. */
  readonly literals: SatLiteral[];
  /** The number of decision levels among the others. */
  readonly glue: number;
  /** The true literals that had a part in the conflict. */
  readonly involved: readonly SatLiteral[];
  readonly proof: SatClause<Origin> | undefined;
}

/** Learns from a conflict the clause of its first unique implication point. */
export class ConflictAnalysis<Origin> {
  /** By true literal: the number of the conflict if the clause accounts for it, and minus that if it is known not to. */
  private readonly marks = new IntTable();
  private conflicts = 0;

  constructor(
    private readonly trail: Trail<Origin>,
    private readonly work: WorkCounter,
    private readonly rates: TickRates,
  ) {}

  learnedClause(): LearnedClause<Origin> {
    const { trail, marks, rates } = this;
    const { keepsProofs } = trail;
    const conflict = ++this.conflicts;
    const involved: SatLiteral[] = [];
    const earlier: SatLiteral[] = [];
    const resolved: SatLiteral[] = [];
    let unresolved = 0;
    let position = trail.literals.length;
    // Resolves the conflict with reasons, going back along the trail, until one literal of the current level is left.
    for (let end = trail.reasons.length; ; end = trail.reasonStart(position + 1)) {
      this.work.tick(rates.reason * (end - trail.reasonStart(position)));
      for (let at = trail.reasonStart(position); at < end; at++) {
        const literal = trail.reasons.at(at);
        if (this.isAccountedFor(literal)) continue;
        marks.set(literal, conflict);
        involved.push(literal);
        if (trail.levelOf(literal) === trail.level) unresolved++;
        else earlier.push(literal);
      }
      do position--;
      while (marks.get(trail.literals.at(position)) !== conflict);
      if (--unresolved === 0) break;
      if (keepsProofs) resolved.push(trail.literals.at(position));
    }

    const literals = [negation(trail.literals.at(position))];
    // With proofs, only those literals go that follow in one step, so that each adds just one antecedent.
    for (const literal of earlier) {
      if (!this.follows(literal, keepsProofs ? 0 : MINIMISATION_DEPTH)) literals.push(negation(literal));
      else if (keepsProofs) resolved.push(literal);
    }
    const glue = new Set(literals.map((literal) => trail.levelOf(literal))).size - 1;
    this.work.tick(rates.conflict + rates.variable * involved.length);
    const proof = trail.conflict && this.derived(literals, resolved, [trail.conflict]);
    return { literals, glue, involved, proof };
  }

  /** For an assumption that is false: the clause which says that it and some earlier ones cannot all hold. */
  analyseFinal(assumption: SatLiteral): SatClause<Origin> {
    const { trail } = this;
    const literals = [negation(assumption)];
    const resolved: SatLiteral[] = [];
    const causes = new Set([negation(assumption)]);
    for (const cause of causes) {
      const position = trail.positionOf(cause);
      const [start, end] = [trail.reasonStart(position), trail.reasonStart(position + 1)];
      if (trail.isDecision(cause)) literals.push(negation(cause));
      else if (trail.keepsProofs) resolved.push(cause);
      if (trail.levelOf(cause) > 0) for (let at = start; at < end; at++) causes.add(trail.reasons.at(at));
    }
    return this.derived(literals, resolved, []);
  }

  private derived(literals: SatLiteral[], resolved: SatLiteral[], last: SatClause<Origin>[]): SatClause<Origin> {
    return new SatClause(literals, undefined, [...resolved.reverse().map((each) => this.trail.proofOf(each)), ...last]);
  }

  /** A proof has to cite the literals of level 0 too. Without proofs they are passed over. */
  private isAccountedFor(literal: SatLiteral): boolean {
    return this.marks.get(literal) === this.conflicts || (!this.trail.keepsProofs && this.trail.levelOf(literal) === 0);
  }

  /** Whether the clause accounts for the whole reason of the literal, so that it can do without the literal itself. */
  private follows(literal: SatLiteral, depth: number): boolean {
    const { trail, marks, conflicts } = this;
    if (trail.levelOf(literal) === 0) return true;
    const position = trail.positionOf(literal);
    const start = trail.reasonStart(position);
    const end = trail.reasonStart(position + 1);
    for (let at = start; at < end; at++) {
      const cause = trail.reasons.at(at);
      this.work.tick(this.rates.reason);
      if (this.isAccountedFor(cause)) continue;
      if (marks.get(cause) === -conflicts || depth === 0) return false;
      marks.set(cause, this.follows(cause, depth - 1) ? conflicts : -conflicts);
      if (marks.get(cause) !== conflicts) return false;
    }
    return start < end;
  }
}
