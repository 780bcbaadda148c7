import type { TermBank } from './bank';
import { IntStack, IntTable } from './ints';
import { isVariable, NO_TERM, type Term, variableSlot } from './term';
import { instantiateBySlot } from './traversal';

/** One-sided unification. The variables of the instance count as constants, even those that the pattern has too. */
export class Matcher {
  private readonly bindings = new IntTable<Term>();
  private readonly trail = new IntStack<Term>();

  constructor(private readonly bank: TermBank) {}

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) this.bindings.set(variableSlot(this.trail.pop()), NO_TERM);
  }

  /** Like `match`, but forgets the earlier bindings first. */
  generalises(pattern: Term, instance: Term): boolean {
    this.undo(0);
    return this.match(pattern, instance);
  }

  /** Whether one renaming turns each term into the other, as with the sides of commutativity. */
  swaps(left: Term, right: Term): boolean {
    return this.generalises(left, right) && this.match(right, left);
  }

  /** Extends the bindings. After a failure the caller undoes what was bound. */
  match(pattern: Term, instance: Term): boolean {
    const { bank } = this;
    if (isVariable(pattern)) {
      const value = this.bindings.get(variableSlot(pattern));
      if (value !== NO_TERM) return value === instance;
      this.bindings.set(variableSlot(pattern), instance);
      this.trail.push(pattern);
      return true;
    }
    bank.work.tick(3);
    if (bank.isGround(pattern)) return pattern === instance;
    if (isVariable(instance) || bank.symbol(pattern) !== bank.symbol(instance)) return false;
    if (bank.size(pattern) > bank.size(instance)) return false;
    for (let i = 0, arity = bank.arity(pattern); i < arity; i++) {
      if (!this.match(bank.argument(pattern, i), bank.argument(instance, i))) return false;
    }
    return true;
  }

  /** The instance of a term all of whose variables are bound. */
  apply(term: Term): Term {
    return instantiateBySlot(this.bank, term, this.bindings);
  }
}
