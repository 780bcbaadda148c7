import { IntStack, IntTable } from '../term/ints';
import { negation, SatClause, type SatLiteral, variableOf } from './clause';

export interface AssignmentListener {
  /** Is called as soon as a literal is true. It may conclude others at once. */
  assigned(literal: SatLiteral): void;
  unassigned(literal: SatLiteral): void;
}

/**
 * A partial assignment, in the order in which it was made. The reason of a literal is a list of true literals: call
 * `because` for each of them, and then `conclude`. For a solver that keeps proofs, also give the clause that says so.
 */
export class Trail<Origin> {
  readonly literals = new IntStack();
  /** The literals before this index have been propagated. */
  propagated = 0;
  /** The reasons of all literals in their order, and after them those of a conflict. */
  readonly reasons = new IntStack();
  hasConflict = false;
  /** With proofs, the clause that is false in a conflict. */
  conflict: SatClause<Origin> | undefined = undefined;
  listener!: AssignmentListener;
  /** By literal. */
  private readonly truth = new IntTable();
  /** By variable. */
  private readonly levels = new IntTable();
  private readonly positions = new IntTable();
  /** By position. At level 0 a proof is of the unit clause, so that others can cite it alone. */
  private readonly reasonStarts = new IntTable();
  private readonly proofs: SatClause<Origin>[] = [];
  /** The position of each decision. */
  private readonly decisions = new IntStack();

  constructor(readonly keepsProofs: boolean) {}

  get level(): number {
    return this.decisions.length;
  }

  /** With proofs, after a conflict at level 0. */
  get emptyClause(): SatClause<Origin> | undefined {
    return this.conflict && this.withoutFalseLiterals(this.conflict, this.lastReason());
  }

  isTrue(literal: SatLiteral): boolean {
    return this.truth.get(literal) === 1;
  }

  isFalse(literal: SatLiteral): boolean {
    return this.isTrue(negation(literal));
  }

  levelOf(literal: SatLiteral): number {
    return this.levels.get(variableOf(literal));
  }

  positionOf(literal: SatLiteral): number {
    return this.positions.get(variableOf(literal));
  }

  isDecision(literal: SatLiteral): boolean {
    const level = this.levelOf(literal);
    return level > 0 && this.decisions.at(level - 1) === this.positionOf(literal);
  }

  /** Where a reason begins in `reasons`. It ends where the next begins, and that of a decision is empty. */
  reasonStart(position: number): number {
    return this.reasonStarts.get(position);
  }

  /** With proofs, the clause by which the variable of a literal was assigned. */
  proofOf(literal: SatLiteral): SatClause<Origin> {
    return this.proofs[this.positionOf(literal)];
  }

  decide(literal: SatLiteral): void {
    this.decisions.push(this.literals.length);
    this.assign(literal);
  }

  because(literal: SatLiteral): void {
    this.reasons.push(literal);
  }

  /** The literal is not true yet, and there is no conflict. If the literal is false, there now is one. */
  imply(literal: SatLiteral, proof?: SatClause<Origin>): void {
    if (this.isFalse(literal)) {
      this.because(negation(literal));
      return this.declareConflict(proof);
    }
    if (this.keepsProofs) {
      if (proof === undefined) throw new Error('A literal was implied without the clause for its proof.');
      this.proofs[this.literals.length] = this.level > 0 ? proof : this.withoutFalseLiterals(proof, this.lastReason());
    }
    this.assign(literal);
  }

  /** The literals given to `because` cannot all be true. */
  declareConflict(proof?: SatClause<Origin>): void {
    this.hasConflict = true;
    this.conflict = proof;
  }

  /** The clause after resolving it with the units of level 0 for these true literals. */
  withoutFalseLiterals(clause: SatClause<Origin>, units: readonly SatLiteral[]): SatClause<Origin> {
    if (units.length === 0) return clause;
    const open = clause.literals.filter((literal) => !this.isFalse(literal));
    return new SatClause(open, undefined, [...units.map((unit) => this.proofOf(unit)), clause]);
  }

  backtrack(level: number): void {
    if (level >= this.level) return;
    const { literals } = this;
    const end = this.decisions.at(level);
    while (literals.length > end) {
      const literal = literals.pop();
      this.truth.set(literal, 0);
      this.listener.unassigned(literal);
    }
    this.propagated = Math.min(this.propagated, end);
    this.reasons.length = this.reasonStart(end);
    this.decisions.length = level;
    this.hasConflict = false;
  }

  /** The literals given to `because` since the last assignment. */
  lastReason(): SatLiteral[] {
    const start = this.reasonStart(this.literals.length);
    const literals: SatLiteral[] = [];
    for (let at = start; at < this.reasons.length; at++) literals.push(this.reasons.at(at));
    return literals;
  }

  private assign(literal: SatLiteral): void {
    this.truth.set(literal, 1);
    this.levels.set(variableOf(literal), this.level);
    this.positions.set(variableOf(literal), this.literals.length);
    this.literals.push(literal);
    this.reasonStarts.set(this.literals.length, this.reasons.length);
    this.listener.assigned(literal);
  }
}
