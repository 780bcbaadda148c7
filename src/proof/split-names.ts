/** In a proof, a variable of the SAT solver is a fresh proposition, defined as its component. */
import type { Component } from '../clause/clause';
import { type Formula, junction, literal, quantified } from '../preprocess/formula';
import { isNegated, type SatLiteral, variableOf } from '../sat/clause';
import type { TermBank } from '../term/bank';
import { type FlatLiteral, variableSorts } from '../term/flat';
import { complement, toFlatLiteral } from '../term/literal';
import { BOOLEAN, type Signature, type Sort, type SymbolId } from '../term/signature';
import { annotated, isTyped } from './clause-text';
import { formatSentence } from './formula-text';
import { definitionOf } from './source';

export class SplitNames {
  readonly signature: Signature;
  private readonly byVariable = new Map<number, { readonly symbol: SymbolId; readonly line: string }>();

  constructor(
    private readonly bank: TermBank,
    private readonly freshName: () => string,
  ) {
    this.signature = bank.signature.copy();
  }

  /** Yields the line that defines the component's proposition, unless it has done so before, and returns its name. */
  *define({ assertion, literals }: Component): Generator<string, string> {
    const known = this.byVariable.get(variableOf(assertion));
    if (known !== undefined) return known.line;
    const { signature } = this;
    const symbol = signature.fresh('split', [], BOOLEAN);
    // Only a ground literal is named by a negation.
    const flat = literals.map((each) => toFlatLiteral(this.bank, isNegated(assertion) ? complement(each) : each));
    const sorts: Sort[] = [];
    for (const [variable, sort] of variableSorts(signature, flat)) sorts[variable] = sort;
    const body = junction(
      'or',
      flat.map(({ positive, atom }) => literal(positive, atom)),
    );
    const formula: Formula = {
      kind: 'iff',
      left: literal(true, [symbol]),
      right: quantified('forall', [...sorts.keys()], body),
    };
    const line = this.freshName();
    const source = definitionOf(signature.symbols[symbol].name, 'splitting');
    const language = isTyped(signature) ? 'tff' : 'fof';
    yield annotated(language, line, 'definition', formatSentence(signature, formula, sorts), source);
    this.byVariable.set(variableOf(assertion), { symbol, line });
    return line;
  }

  literalFor(satLiteral: SatLiteral): FlatLiteral {
    const known = this.byVariable.get(variableOf(satLiteral));
    if (known === undefined) throw new Error('A proof cites a component before its definition.');
    return { positive: !isNegated(satLiteral), atom: [known.symbol] };
  }
}
