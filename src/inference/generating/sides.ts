import type { KeptClause, Side } from '../../clause/kept-clause';
import type { Ordering } from '../../order/ordering';
import type { TermBank } from '../../term/bank';
import { atomOf, isEquation, isPositive, type Literal, withAtom } from '../../term/literal';
import { Matcher } from '../../term/matcher';
import { NO_TERM, type Term, variable, VariableBank } from '../../term/term';
import { instantiate } from '../../term/traversal';

/** The sides of all premises that were ever active, by number, which is how passive entries refer to them. */
export class SideTable {
  private readonly sides: Side[] = [];
  private readonly matcher: Matcher;

  constructor(private readonly ordering: Ordering) {
    this.matcher = new Matcher(ordering.bank);
  }

  get(id: number): Side {
    return this.sides[id];
  }

  /** Gives a premise its renamed copy and its sides. If the eligible literals `compete`, each has to stay maximal. */
  prepare(premise: KeptClause, eligible: readonly number[], compete = true): void {
    const { bank } = this.ordering;
    const { literals } = premise.clause;
    const variables = Int32Array.from({ length: premise.variableCount }, (_, i) => variable(i, VariableBank.Renamed));
    premise.renamed = literals.map((literal) =>
      withAtom(literal, bank.persist(instantiate(bank, atomOf(literal), variables))),
    );
    const firstId = this.sides.length;
    for (const index of eligible) {
      const rivals = eligible.filter((other) => compete && other !== index);
      if (!isEquation(bank, literals[index])) {
        this.add(premise, index, rivals, undefined);
      } else {
        this.add(premise, index, rivals, 0);
        // Both sides of a unit that is its own mirror image would give the same inferences.
        if (!premise.isUnit || !this.matcher.swaps(...sidesOf(bank, literals[index], 0)))
          this.add(premise, index, rivals, 1);
      }
    }
    premise.sides = this.sides.slice(firstId);
  }

  /** Adds the `argument` of an equation unless it is the smaller side, or without one the whole atom. */
  private add(premise: KeptClause, index: number, rivals: readonly number[], argument: number | undefined): void {
    const { bank } = this.ordering;
    const literal = premise.clause.literals[index];
    const [term, other] = sidesOf(bank, literal, argument);
    const [renamedTerm, renamedOther] = sidesOf(bank, premise.renamed[index], argument);
    if (other !== NO_TERM && this.ordering.greater(other, term)) return;
    this.sides.push({
      id: this.sides.length,
      premise,
      index,
      isPositive: isPositive(literal),
      term,
      other,
      renamedTerm,
      renamedOther,
      isOriented: other === NO_TERM || this.ordering.greater(term, other),
      rivals,
      isDead: false,
    });
  }
}

function sidesOf(bank: TermBank, literal: Literal, argument: number | undefined): [term: Term, other: Term] {
  const atom = atomOf(literal);
  return argument === undefined ? [atom, NO_TERM] : [bank.argument(atom, argument), bank.argument(atom, 1 - argument)];
}
