import { IntStack, IntTable } from '../term/ints';
import { negation, SatClause, type SatLiteral, variableOf } from './clause';
import type { DecisionQueue } from './decision-queue';

/** A partial assignment in the order in which it was made, with the decision level and the reason of each literal. */
export class Trail<Origin> {
  readonly literals = new IntStack();
  /** The literals whose variables had the other value before. Whoever reads them clears them. */
  readonly flipped = new IntStack();
  /** The literals before this index have been propagated. */
  propagated = 0;
  private readonly truth = new IntTable();
  private readonly levels = new IntTable();
  private readonly phases = new IntTable();
  /** At level 0 a reason is a unit clause, so that a proof can cite it alone. */
  private readonly reasons: (SatClause<Origin> | undefined)[] = [undefined];
  private readonly decisions = new IntStack();

  constructor(private readonly queue: DecisionQueue) {}

  get level(): number {
    return this.decisions.length;
  }

  addVariable(phase: SatLiteral): void {
    this.reasons.push(undefined);
    this.phases.set(variableOf(phase), phase);
  }

  isTrue(literal: SatLiteral): boolean {
    return this.truth.get(literal) === 1;
  }

  isFalse(literal: SatLiteral): boolean {
    return this.isTrue(negation(literal));
  }

  isAssigned(variable: number): boolean {
    return this.isTrue(this.phases.get(variable));
  }

  isPermanent(variable: number): boolean {
    return this.levels.get(variable) === 0;
  }

  levelOf(literal: SatLiteral): number {
    return this.levels.get(variableOf(literal));
  }

  isDecision(literal: SatLiteral): boolean {
    return this.reasons[variableOf(literal)] === undefined;
  }

  /** For a literal whose variable was assigned by propagation. */
  reasonOf(literal: SatLiteral): SatClause<Origin> {
    return this.reasons[variableOf(literal)] as SatClause<Origin>;
  }

  /** Gives the variable the value that it had last. */
  decide(variable: number): void {
    this.decisions.push(this.literals.length);
    this.assign(this.phases.get(variable), undefined);
  }

  /** Decides a variable that has never had a value. */
  assume(literal: SatLiteral): void {
    this.phases.set(variableOf(literal), literal);
    this.decide(variableOf(literal));
  }

  /** The other literals of the reason are false. */
  imply(literal: SatLiteral, reason: SatClause<Origin>): void {
    this.assign(literal, this.level > 0 ? reason : this.withoutFalseLiterals(reason));
  }

  /** For use at level 0. */
  withoutFalseLiterals(clause: SatClause<Origin>): SatClause<Origin> {
    const units = clause.literals.filter((literal) => this.isFalse(literal)).map((literal) => this.reasonOf(literal));
    if (units.length === 0) return clause;
    return new SatClause(
      clause.literals.filter((literal) => !this.isFalse(literal)),
      undefined,
      [...units, clause],
    );
  }

  backtrack(level: number): void {
    if (level >= this.level) return;
    const { literals } = this;
    this.propagated = Math.min(this.propagated, this.decisions.at(level));
    while (literals.length > this.decisions.at(level)) {
      const literal = literals.pop();
      this.truth.set(literal, 0);
      this.queue.unassigned(variableOf(literal));
    }
    this.decisions.length = level;
  }

  private assign(literal: SatLiteral, reason: SatClause<Origin> | undefined): void {
    const variable = variableOf(literal);
    if (this.phases.get(variable) !== literal) this.flipped.push(literal);
    this.phases.set(variable, literal);
    this.truth.set(literal, 1);
    this.levels.set(variable, this.level);
    this.reasons[variable] = reason;
    this.literals.push(literal);
  }
}
