import type { Clause } from '../../clause/clause';
import type { TermBank } from '../../term/bank';
import { IntTable } from '../../term/ints';
import { atomOf, isPositive } from '../../term/literal';
import type { SymbolId } from '../../term/signature';
import { isVariable, type Term } from '../../term/term';

/** What the clauses that have been kept so far say of the symbols. A clause that is removed still counts. */
export class KeptProfile {
  private readonly occurrences = new IntTable();
  /** By twice a predicate, plus 1 for its positive literals. */
  private readonly literals = new IntTable();
  private readonly units = new IntTable();
  private size = 0;

  constructor(private readonly bank: TermBank) {}

  note({ literals }: Clause): void {
    for (const literal of literals) {
      const key = 2 * this.bank.symbol(atomOf(literal)) + Number(isPositive(literal));
      this.literals.set(key, this.literals.get(key) + 1);
      if (literals.length === 1) this.units.set(key, this.units.get(key) + 1);
      this.count(atomOf(literal));
    }
  }

  /** About the number of bits that it takes to name the symbol. */
  rarityOf(symbol: SymbolId): number {
    return Math.clz32(this.occurrences.get(symbol)) - Math.clz32(this.size);
  }

  literalsWith(predicate: SymbolId, positive: boolean): number {
    return this.literals.get(2 * predicate + Number(positive));
  }

  unitsWith(predicate: SymbolId, positive: boolean): number {
    return this.units.get(2 * predicate + Number(positive));
  }

  private count(term: Term): void {
    if (isVariable(term)) return;
    const { bank, occurrences } = this;
    this.size++;
    occurrences.set(bank.symbol(term), occurrences.get(bank.symbol(term)) + 1);
    for (let i = bank.arity(term) - 1; i >= 0; i--) this.count(bank.argument(term, i));
  }
}
