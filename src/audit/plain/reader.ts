/** Copies terms out of a search. It builds nothing in the bank, so the search and its work count stay as they are. */
import type { Clause } from '../../clause/clause';
import { type Inference, variableBankAt } from '../../clause/inference';
import type { Constraint } from '../../order/ordering';
import type { FlatLiteral } from '../../term/flat';
import { atomOf, isPositive, type Literal } from '../../term/literal';
import { BOOLEAN, INDIVIDUAL, type Signature, type Sort } from '../../term/signature';
import type { Substitution } from '../../term/substitution';
import { isVariable, type Term, variable } from '../../term/term';
import type { PlainClause, PlainLiteral } from './literals';
import type { SearchSignature } from './signature';
import { type PlainConstraint, type Tree, tree } from './tree';

/** A caller's record of a clause, and a term for each of its variables. */
export interface Instantiated<Known> {
  readonly clause: Known;
  readonly values: readonly Tree[];
}

/** Reads the terms of one claim, in which each variable has one sort. */
export class TreeReader {
  private readonly copies = new Map<Term, Tree>();

  constructor(
    private readonly signature: SearchSignature,
    private readonly unifier?: Substitution,
  ) {}

  term(unresolved: Term, sort: Sort): Tree {
    const term = this.unifier?.resolve(unresolved) ?? unresolved;
    let copy = this.copies.get(term);
    if (copy === undefined) this.copies.set(term, (copy = isVariable(term) ? tree(term, [], sort) : this.copy(term)));
    return copy;
  }

  clause(literals: readonly Literal[]): PlainClause {
    return literals.map((each) => literal(this.signature, isPositive(each), this.term(atomOf(each), BOOLEAN)));
  }

  /** The terms that stand for a clause's variables, in their order. */
  pattern(variables: readonly Tree[], terms: readonly Term[]): Tree[] {
    return variables.map(({ sort }, i) => this.term(terms[i], sort));
  }

  /** The premises of an inference under the unifier, the main one first. */
  premises<Known extends { readonly variables: readonly Tree[] }>(
    { premises }: Inference,
    lookUp: (clause: Clause) => Known,
  ): Instantiated<Known>[] {
    return premises.map((premise, index) => {
      const clause = lookUp(premise.clause);
      const values = clause.variables.map(({ sort }, i) => this.term(variable(i, variableBankAt(index)), sort));
      return { clause, values };
    });
  }

  /** A bare variable has the sort with which it was read before. */
  inequality({ greater, smaller }: Constraint): PlainConstraint {
    return [this.term(greater, INDIVIDUAL), this.term(smaller, INDIVIDUAL)];
  }

  private copy(application: Term): Tree {
    const { bank } = this.signature;
    const head = bank.symbol(application);
    const { argumentSorts, sort } = bank.signature.symbols[head];
    const args = argumentSorts.map((each, i) => this.term(bank.argument(application, i), each));
    return tree(this.signature.numberOf(head), args, sort);
  }
}

export function readFlatClause(signature: Signature, literals: readonly FlatLiteral[]): PlainClause {
  return literals.map(({ positive, atom }) => {
    let next = 0;
    const read = (sort: Sort): Tree => {
      const head = atom[next++];
      return tree(head, head < 0 ? [] : signature.symbols[head].argumentSorts.map(read), sort);
    };
    return literal(signature, positive, read(BOOLEAN));
  });
}

function literal({ symbols }: Pick<Signature, 'symbols'>, positive: boolean, atom: Tree): PlainLiteral {
  return { positive, sides: symbols[atom.head].name === '=' ? atom.args : [atom] };
}
