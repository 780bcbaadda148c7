/** How the trace writes terms, clauses and disjuncts. */
import type { PlainClause } from '../audit/plain/literals';
import { Printer } from '../audit/plain/printer';
import { isVariable, type PlainConstraint, type Tree } from '../audit/plain/tree';
import type { Assertions } from '../clause/assertions';
import { isNegated, variableOf } from '../sat/clause';
import type { SymbolDeclaration } from '../term/signature';

export interface TracedDisjunct {
  /** The number of its clause, a dot, and its own. */
  readonly label: string;
  readonly pattern: readonly Tree[];
  readonly constraints: readonly PlainConstraint[];
  readonly text: string;
}

export class TraceNotation {
  constructor(private readonly symbols: readonly SymbolDeclaration[]) {}

  /** A variable among `terms` is named after its first place there, `X0`, `X1`, …, and any other `Y0`, `Y1`, …. */
  printer(terms: readonly Tree[]): Printer {
    const names = new Map<number, string>();
    for (const [i, term] of terms.entries()) {
      if (isVariable(term) && !names.has(term.head)) names.set(term.head, `X${i}`);
    }
    return new Printer(this.symbols, 'Y', names);
  }

  /** The variables that an inference's premises share are `Z0`, `Z1`, …. */
  unifierPrinter(): Printer {
    return new Printer(this.symbols, 'Z');
  }

  clause(literals: PlainClause, variables: readonly Tree[], assertions: Assertions): string {
    const text = this.printer(variables).clause(literals);
    return assertions.length === 0 ? text : `${text} <- ${assertionsText(assertions)}`;
  }

  /** The `Y` variables are existentially quantified. */
  disjunct(pattern: readonly Tree[], constraints: readonly PlainConstraint[]): string {
    const print = this.printer(pattern);
    const equations = pattern.flatMap((term, i) => (print.term(term) === `X${i}` ? [] : `X${i} = ${print.term(term)}`));
    const conjuncts = [...equations, ...constraints.map((constraint) => print.inequalities([constraint]))];
    return conjuncts.join(' & ') || '$true';
  }
}

export function formulaText(disjuncts: readonly TracedDisjunct[]): string {
  const texts = disjuncts.map(({ text }) => (disjuncts.length > 1 && text.includes(' & ') ? `(${text})` : text));
  return texts.join(' | ') || '$false';
}

export function assertionsText(assertions: Assertions): string {
  return assertions.map((literal) => `${isNegated(literal) ? '~' : ''}s${variableOf(literal)}`).join(' & ');
}
