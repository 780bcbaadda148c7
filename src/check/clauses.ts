/** Literals and clauses. An atom is held as a term, but only its arguments are ever bound or rewritten. */

import type * as syntax from '../tptp/syntax';
import { equal, makeTerm, mapArguments, mix, type Term } from './terms';

export interface Literal {
  readonly positive: boolean;
  readonly atom: Term;
}

/** A multiset of literals. */
export type Clause = readonly Literal[];

export function equation(positive: boolean, left: Term, right: Term): Literal {
  return { positive, atom: makeTerm('application', '=', [left, right], '$o') };
}

export function isEquation(literal: Literal): boolean {
  return literal.atom.name === '=';
}

export function isFalse({ positive, atom }: Literal): boolean {
  return atom.name === (positive ? '$false' : '$true') && atom.args.length === 0;
}

export function complement({ positive, atom }: Literal): Literal {
  return { positive: !positive, atom };
}

/** The literal's atom, and for an equation also its mirror image. */
export function orientations(literal: Literal): Term[] {
  if (!isEquation(literal)) return [literal.atom];
  const [left, right] = literal.atom.args;
  return [literal.atom, equation(literal.positive, right, left).atom];
}

/** The sides of a positive equation in both orders. Any other literal has none. */
export function rewriteRules(literal: Literal): (readonly Term[])[] {
  return literal.positive && isEquation(literal) ? orientations(literal).map((atom) => atom.args) : [];
}

function equalLiterals(a: Literal, b: Literal): boolean {
  return a.positive === b.positive && orientations(a).some((atom) => equal(atom, b.atom));
}

/** A hash that the orientation of an equation does not affect. */
export function literalHash(literal: Literal, kind: 'hash' | 'shape'): number {
  const { positive, atom } = literal;
  const hash = isEquation(literal) ? mix(1, atom.args[0][kind]) + mix(1, atom.args[1][kind]) : atom[kind];
  return mix(hash, Number(positive));
}

/** Variants have the same shape. It is the sum of the shapes of the literals. */
export function clauseShape(clause: Clause): number {
  return clause.reduce((sum, literal) => sum + literalHash(literal, 'shape'), 0);
}

export function without(clause: Clause, index: number): Clause {
  return clause.toSpliced(index, 1);
}

export function mapTerms(clause: Clause, change: (term: Term) => Term): Clause {
  return clause.map(({ positive, atom }) => ({ positive, atom: mapArguments(atom, change) }));
}

/** Groups the indexes of a clause by equal literals. */
export function copies(clause: Clause): number[][] {
  const buckets = new Map<number, number[][]>();
  clause.forEach((literal, index) => {
    const hash = literalHash(literal, 'hash');
    const bucket = buckets.get(hash) ?? [];
    const group = bucket.find(([first]) => equalLiterals(clause[first], literal));
    if (group) group.push(index);
    else buckets.set(hash, [...bucket, [index]]);
  });
  return [...buckets.values()].flat();
}

/** The clause that a formula spells, if any. Clauses read with different `copy` numbers share no variable. */
export function readClause(
  formula: syntax.Formula,
  copy: number,
  sortOf: (term: syntax.Term) => string = () => '$i',
): Clause | undefined {
  const readTerm = (term: syntax.Term): Term => {
    if (term.kind === 'application') return makeTerm(term.kind, term.name, term.args.map(readTerm), sortOf(term));
    return makeTerm(term.kind, term.kind === 'variable' ? `${term.name}#${copy}` : term.name, [], sortOf(term));
  };
  const readLiteral = (part: syntax.Formula, positive: boolean): Literal | undefined => {
    switch (part.kind) {
      case 'not':
        return readLiteral(part.operand, !positive);
      case 'truth':
        return { positive, atom: makeTerm('application', part.value ? '$true' : '$false', [], '$o') };
      case 'atom':
        return { positive, atom: makeTerm('application', part.name, part.args.map(readTerm), '$o') };
      case 'equation':
        return equation(positive, readTerm(part.left), readTerm(part.right));
      default:
        return undefined;
    }
  };
  const literals = (formula.kind === 'or' ? formula.operands : [formula]).map((part) => readLiteral(part, true));
  return literals.every((literal) => literal !== undefined) ? literals : undefined;
}
