/** The orderings on terms, literals and clause instances of docs/calculus.md, straight from their definitions. */
import type { OrderingKind } from '../../order/ordering';
import { BOOLEAN } from '../../term/signature';
import { isUnitEquation, type PlainClause, type PlainLiteral } from './literals';
import { greaterByLpo } from './lpo';
import type { ExtendedSignature } from './signature';
import { equal, isVariable, type PlainConstraint, type Tree, variablesOf } from './tree';
import { type Bindings, occurs, substitute } from './unification';

/** `undefined` if neither is greater in all instances, and they are not equal. */
type PlainComparison = '<' | '=' | '>' | undefined;

interface RankedTerm {
  readonly term: Tree;
  readonly rank: number;
}

/** An instance of a clause as a multiset of multisets of terms. Their ranks record how general the clause was. */
export type Closure = readonly (readonly RankedTerm[])[];

/** Breaks ties between equal instances of positive unit equations: the more general side has the lower rank. */
export function rankOf(side: Tree): number {
  return side.size - variablesOf([side]).length;
}

/** The instance under the substitutions, one after the other. */
export function closure(clause: PlainClause, ...substitutions: Bindings[]): Closure {
  return clause.map((literal) =>
    multisetOf(literal).map((side) => ({
      term: substitutions.reduce((term, bindings) => substitute(term, bindings), side),
      rank: isUnitEquation(clause) ? rankOf(side) : Infinity,
    })),
  );
}

export class PlainOrdering {
  constructor(
    private readonly signature: ExtendedSignature,
    private readonly kind: OrderingKind,
  ) {}

  /** Atoms are above terms. */
  greater(s: Tree, t: Tree): boolean {
    if ((s.sort === BOOLEAN) !== (t.sort === BOOLEAN)) return s.sort === BOOLEAN;
    return this.kind === 'kbo' ? this.greaterByKbo(s, t) : greaterByLpo(this.signature.symbols, s, t);
  }

  satisfies(inequalities: readonly PlainConstraint[], bindings: Bindings): boolean {
    return inequalities.every(([s, t]) => this.greater(substitute(s, bindings), substitute(t, bindings)));
  }

  compareTerms(s: Tree, t: Tree): PlainComparison {
    if (equal(s, t)) return '=';
    if (this.greater(s, t)) return '>';
    return this.greater(t, s) ? '<' : undefined;
  }

  compareLiterals(first: PlainLiteral, second: PlainLiteral): PlainComparison {
    return compareMultisets(multisetOf(first), multisetOf(second), (s, t) => this.compareTerms(s, t));
  }

  /** Whether no other literal exceeds that at `index`, or equals it if `strictly`. */
  isMaximal(clause: PlainClause, index: number, strictly: boolean): boolean {
    return clause.every((other, i) => {
      const order = i === index ? '<' : this.compareLiterals(other, clause[index]);
      return order !== '>' && !(strictly && order === '=');
    });
  }

  greaterClosure(first: Closure, second: Closure): boolean {
    const compareRanked = (s: RankedTerm, t: RankedTerm): PlainComparison => {
      const order = this.compareTerms(s.term, t.term);
      if (order !== '=' || s.rank === t.rank) return order;
      return s.rank > t.rank ? '>' : '<';
    };
    return compareMultisets(first, second, (a, b) => compareMultisets(a, b, compareRanked)) === '>';
  }

  private greaterByKbo(s: Tree, t: Tree): boolean {
    if (isVariable(s)) return false;
    if (isVariable(t)) return occurs(t, s);
    const { symbols } = this.signature;
    const difference = this.weight(s) - this.weight(t) || symbols[s.head].rank - symbols[t.head].rank;
    if (difference < 0 || !hasAllVariables(s, t)) return false;
    if (difference > 0) return true;
    const first = s.args.findIndex((arg, i) => !equal(arg, t.args[i]));
    return first >= 0 && this.greaterByKbo(s.args[first], t.args[first]);
  }

  private weight(term: Tree): number {
    let sum = isVariable(term) ? 1 : this.signature.symbols[term.head].weight;
    for (const arg of term.args) sum += this.weight(arg);
    return sum;
  }
}

function multisetOf({ positive, sides }: PlainLiteral): readonly Tree[] {
  return positive ? sides : [...sides, ...sides];
}

function hasAllVariables(s: Tree, t: Tree): boolean {
  return t.isGround || variablesOf([t]).every((variable) => occurrences(variable, s) >= occurrences(variable, t));
}

function occurrences(variable: Tree, term: Tree): number {
  if (term.isGround) return 0;
  return term.args.reduce((sum, arg) => sum + occurrences(variable, arg), Number(term.head === variable.head));
}

function compareMultisets<T>(
  first: readonly T[],
  second: readonly T[],
  compare: (a: T, b: T) => PlainComparison,
): PlainComparison {
  const table = first.map((a) => second.map((b) => compare(a, b)));
  const columns = second.map((_, column) => column);
  const rows = table.filter((row) => {
    const twin = columns.findIndex((column) => row[column] === '=');
    if (twin >= 0) columns.splice(twin, 1);
    return twin < 0;
  });
  if (rows.length === 0 && columns.length === 0) return '=';
  if (columns.every((column) => rows.some((row) => row[column] === '>'))) return '>';
  return rows.every((row) => columns.some((column) => row[column] === '<')) ? '<' : undefined;
}
