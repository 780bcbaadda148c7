/** Trees as TPTP text. */
import type { PlainClause } from './literals';
import { type PlainConstraint, isVariable, type Tree } from './tree';

/** Numbers variables in the order in which it meets them, so one printer serves one message. */
export class Printer {
  private unnamed = 0;

  /** `names` are those of the variables that have one already, and the others begin with `letter`. */
  constructor(
    private readonly symbols: readonly { readonly name: string }[],
    private readonly letter = 'X',
    private readonly names = new Map<number, string>(),
  ) {}

  term(term: Tree): string {
    if (isVariable(term)) {
      const name = this.names.get(term.head) ?? `${this.letter}${this.unnamed++}`;
      this.names.set(term.head, name);
      return name;
    }
    const { name } = this.symbols[term.head];
    return term.args.length === 0 ? name : `${name}(${term.args.map((arg) => this.term(arg)).join()})`;
  }

  clause(clause: PlainClause): string {
    const literals = clause.map(({ positive, sides }) => {
      const text = sides.map((side) => this.term(side)).join(positive ? ' = ' : ' != ');
      return positive || sides.length === 2 ? text : `~${text}`;
    });
    return literals.join(' | ') || '$false';
  }

  inequalities(inequalities: readonly PlainConstraint[]): string {
    return inequalities.map(([s, t]) => `${this.term(s)} > ${this.term(t)}`).join(' & ') || '$true';
  }
}
