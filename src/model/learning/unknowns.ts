import { isNegated, negation, positiveLiteral, type SatLiteral, variableOf } from '../../sat/clause';
import { DecisionQueue, NO_VARIABLE } from '../../sat/decision-queue';
import type { Branching } from '../../sat/solver';
import type { Trail } from '../../sat/trail';
import { IntTable } from '../../term/ints';

/** A variable of a constraint problem. It takes one of the values 0, 1, … below its size, and is numbered from 1. */
export type Unknown = number;

export const NO_UNKNOWN = NO_VARIABLE;
const NO_VALUE = -1;

/**
 * Unknowns on top of the SAT solver, which has a Boolean variable for each of their values. As soon as one of those is
 * true the others are made false, without any clause. A decision gives an unknown a value.
 */
export class Unknowns implements Branching {
  /** Of the unknowns that may be decided. The values of the others follow from these. */
  readonly queue = new DecisionQueue();
  private count = 0;
  /** By unknown. Its values have consecutive variables, which end where those of the next begin. */
  private readonly firstVariables = new IntTable();
  private readonly values = new IntTable();
  private readonly lastValues = new IntTable();
  /** By variable. */
  private readonly owners = new IntTable();

  constructor(private readonly trail: Trail<never>) {}

  add(size: number): Unknown {
    const unknown = ++this.count;
    const first = this.firstVariables.get(unknown);
    this.firstVariables.set(unknown + 1, first + size);
    for (let value = 0; value < size; value++) this.owners.set(first + value, unknown);
    this.values.set(unknown, NO_VALUE);
    return unknown;
  }

  sizeOf(unknown: Unknown): number {
    return this.firstVariables.get(unknown + 1) - this.firstVariables.get(unknown);
  }

  /** The literal which says that the unknown has the value. */
  has(unknown: Unknown, value: number): SatLiteral {
    return positiveLiteral(this.firstVariables.get(unknown) + value);
  }

  unknownOf(literal: SatLiteral): Unknown {
    return this.owners.get(variableOf(literal));
  }

  /** The value of which the literal speaks. */
  valueIn(literal: SatLiteral): number {
    return variableOf(literal) - this.firstVariables.get(this.unknownOf(literal));
  }

  /** The literal that says the same of another unknown. */
  transferred(literal: SatLiteral, to: Unknown): SatLiteral {
    return literal - this.has(this.unknownOf(literal), 0) + this.has(to, 0);
  }

  valueOf(unknown: Unknown): number {
    return this.values.get(unknown);
  }

  isAssigned(unknown: Unknown): boolean {
    return this.values.get(unknown) !== NO_VALUE;
  }

  /** An unknown gets the value that it had last if that is still open, or else the least that is. */
  nextDecision(): SatLiteral | undefined {
    const unknown = this.queue.next(this);
    if (unknown === NO_UNKNOWN) return undefined;
    let value = this.lastValues.get(unknown);
    if (this.trail.isFalse(this.has(unknown, value)))
      for (value = 0; this.trail.isFalse(this.has(unknown, value));) value++;
    return this.has(unknown, value);
  }

  bump(involved: readonly SatLiteral[]): void {
    this.queue.moveToFront(involved.map((literal) => this.unknownOf(literal)));
  }

  assigned(literal: SatLiteral): void {
    if (isNegated(literal)) return;
    const { trail } = this;
    const unknown = this.unknownOf(literal);
    const first = this.has(unknown, 0);
    this.values.set(unknown, variableOf(literal - first));
    for (let other = first, end = this.has(unknown + 1, 0); other < end; other += 2) {
      if (other === literal || trail.isFalse(other)) continue;
      trail.because(literal);
      trail.imply(negation(other));
    }
  }

  unassigned(literal: SatLiteral): void {
    if (isNegated(literal)) return;
    const unknown = this.unknownOf(literal);
    this.lastValues.set(unknown, this.values.get(unknown));
    this.values.set(unknown, NO_VALUE);
    this.queue.unassigned(unknown);
  }
}
