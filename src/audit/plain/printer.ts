/** Trees as TPTP text. */
import { formatFormula, formatTerm } from '../../tptp/printer';
import type { Application, Formula, Term } from '../../tptp/syntax';
import type { PlainClause } from './literals';
import { isVariable, type PlainConstraint, type Tree } from './tree';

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
    return formatTerm(this.syntaxOf(term));
  }

  clause(clause: PlainClause): string {
    const operands = clause.map(({ positive, sides }): Formula => {
      const [left, right] = sides.map((side) => this.syntaxOf(side));
      const atom: Formula = right ? { kind: 'equation', left, right } : { ...(left as Application), kind: 'atom' };
      return positive ? atom : { kind: 'not', operand: atom };
    });
    return formatFormula({ kind: 'or', operands });
  }

  inequalities(inequalities: readonly PlainConstraint[]): string {
    return inequalities.map(([s, t]) => `${this.term(s)} > ${this.term(t)}`).join(' & ') || '$true';
  }

  private syntaxOf(term: Tree): Term {
    if (!isVariable(term))
      return {
        kind: 'application',
        name: this.symbols[term.head].name,
        args: term.args.map((arg) => this.syntaxOf(arg)),
      };
    const name = this.names.get(term.head) ?? `${this.letter}${this.unnamed++}`;
    this.names.set(term.head, name);
    return { kind: 'variable', name };
  }
}
