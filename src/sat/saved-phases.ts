import { IntStack, IntTable } from '../term/ints';
import { negation, positiveLiteral, type SatLiteral, variableOf } from './clause';
import { DecisionQueue, NO_VARIABLE } from './decision-queue';
import type { Branching } from './solver';
import type { Trail } from './trail';

/** The usual branching on Boolean variables: the most recent in a conflict is decided first, with the value it had last. */
export class SavedPhases implements Branching {
  /** The literals whose variables had the other value before. Whoever reads them clears them. */
  readonly flipped = new IntStack();
  private readonly queue = new DecisionQueue();
  /** By variable, the literal that was true last. */
  private readonly phases = new IntTable();
  private variables = 0;

  constructor(private readonly trail: Trail<unknown>) {}

  /** Returns a literal of a new variable. It stays false until a clause needs it. */
  newLiteral(negated: boolean): SatLiteral {
    const variable = ++this.variables;
    const literal = negated ? negation(positiveLiteral(variable)) : positiveLiteral(variable);
    this.phases.set(variable, negation(literal));
    this.queue.add(variable);
    return literal;
  }

  /** Whether the literal is true in the model that was found last. A variable that is newer is set to make it so. */
  tryToSatisfy(literal: SatLiteral): boolean {
    if (!this.isAssigned(variableOf(literal))) {
      this.phases.set(variableOf(literal), literal);
      this.trail.decide(literal);
    }
    return this.trail.isTrue(literal);
  }

  isAssigned(variable: number): boolean {
    return this.trail.isTrue(this.phases.get(variable));
  }

  isPermanent(variable: number): boolean {
    return this.trail.levelOf(positiveLiteral(variable)) === 0;
  }

  nextDecision(): SatLiteral | undefined {
    const variable = this.queue.next(this);
    return variable === NO_VARIABLE ? undefined : this.phases.get(variable);
  }

  bump(involved: readonly SatLiteral[]): void {
    this.queue.moveToFront(involved.map(variableOf));
  }

  assigned(literal: SatLiteral): void {
    if (this.phases.get(variableOf(literal)) !== literal) this.flipped.push(literal);
    this.phases.set(variableOf(literal), literal);
  }

  unassigned(literal: SatLiteral): void {
    this.queue.unassigned(variableOf(literal));
  }
}
