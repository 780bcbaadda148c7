import type { TermBank } from './bank';
import { IntStack, IntTable } from './ints';
import { isVariable, NO_TERM, type Term, variable, VariableBank, variableSlot } from './term';

/** Numbers variables from 0 in the order in which it meets them, which maps variants to one term. */
export class Renaming {
  private readonly images = new IntTable<Term>();
  private readonly seen = new IntStack<Term>();
  private variableBank = VariableBank.Plain;

  constructor(private readonly bank: TermBank) {}

  get variableCount(): number {
    return this.seen.length;
  }

  restart(variableBank: VariableBank): void {
    while (this.seen.length > 0) this.images.set(variableSlot(this.seen.pop()), NO_TERM);
    this.variableBank = variableBank;
  }

  apply(term: Term): Term {
    const { bank } = this;
    if (isVariable(term)) {
      if (this.images.get(variableSlot(term)) === NO_TERM) {
        this.images.set(variableSlot(term), variable(this.seen.length, this.variableBank));
        this.seen.push(term);
      }
      return this.images.get(variableSlot(term));
    }
    if (bank.isGround(term)) return term;
    for (let i = 0, arity = bank.arity(term); i < arity; i++) bank.push(this.apply(bank.argument(term, i)));
    return bank.build(bank.symbol(term));
  }
}
