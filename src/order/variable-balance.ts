import type { TermBank } from '../term/bank';
import { IntStack, IntTable } from '../term/ints';
import { isVariable, type Term, variableSlot } from '../term/term';

/** For each variable, a signed count of its occurrences in the terms added. */
export class VariableBalance {
  private readonly counts = new IntTable();
  private readonly touched = new IntStack<Term>();
  private deficits = 0;

  constructor(private readonly bank: TermBank) {}

  get hasDeficit(): boolean {
    return this.deficits > 0;
  }

  clear(): void {
    while (this.touched.length > 0) this.counts.set(variableSlot(this.touched.pop()), 0);
    this.deficits = 0;
  }

  add(term: Term, factor: number): void {
    const { bank } = this;
    if (isVariable(term)) {
      const before = this.counts.get(variableSlot(term));
      const after = before + factor;
      this.counts.set(variableSlot(term), after);
      if (before === 0) this.touched.push(term);
      if (before < 0) this.deficits--;
      if (after < 0) this.deficits++;
    } else if (!bank.isGround(term)) {
      bank.work.tick(3);
      for (let i = 0, arity = bank.arity(term); i < arity; i++) this.add(bank.argument(term, i), factor);
    }
  }

  /** Moves the counts that are not 0 into two parallel arrays. */
  drain(variables: Term[], counts: number[]): void {
    for (let i = 0; i < this.touched.length; i++) {
      const variable = this.touched.at(i);
      const count = this.counts.get(variableSlot(variable));
      if (count === 0) continue;
      variables.push(variable);
      counts.push(count);
      this.counts.set(variableSlot(variable), 0);
    }
    this.clear();
  }
}
