import type { FlatLiteral } from '../term/flat';
import type { Signature, Sort, SymbolId } from '../term/signature';
import type { Statement } from '../tptp/syntax';
import type { Step } from './derivation';
import type { Hint } from './hints';
import type { InputFormula } from './input-formulas';

/** A problem in clause normal form. Searches read it and never change it. */
export interface Problem {
  /** The input, as it was parsed. */
  readonly statements: readonly Statement[];
  readonly signature: Signature;
  /** How many symbols come from the input. Those after them are the clausifier's own. */
  readonly inputSymbols: number;
  /** The symbols from this one on are the constants of goal flattening. */
  readonly firstGoalName?: number;
  /** In a translation that has the Booleans as terms, their sort. */
  readonly booleanSort?: Sort;
  /** Each distinct object, with the names of the statements that mention it. */
  readonly distinctObjects: ReadonlyMap<SymbolId, ReadonlySet<string>>;
  readonly clauses: readonly InputClause[];
  /** The clauses as they were before any elimination by resolution. A proof keeps to their order. */
  readonly original?: readonly InputClause[];
  /** The unused definitions and the pure clauses, which have no bearing on whether there is a model. */
  readonly setAside: { readonly inputs: readonly InputFormula[]; readonly clauses: readonly InputClause[] };
  /** The units that were unfolded, and are no longer among the clauses. */
  readonly definitions?: readonly InputClause[];
  /** Whether the answers are Theorem and CounterSatisfiable. Clauses of role `negated_conjecture` do not count. */
  readonly hasConjecture: boolean;
  /** Whether its one conjecture has the role `question`. */
  readonly isQuestion: boolean;
  /** They steer a saturation, and are never assumed. */
  readonly hints?: readonly Hint[];
  /** Only in a translation. Elsewhere the symbols of the input are the user's own. */
  readonly userSymbols?: UserSymbols;
}

/** What the sorts and symbols of a translation are to the user. */
export interface UserSymbols {
  /** The plain name of the user's symbol for which it stands, if there is one. */
  nameOf(symbol: string): string | undefined;
  /** These two tell whether the user's problem has it too, with the same name, type and meaning. */
  keepsSymbol(symbol: string): boolean;
  keepsSort(sort: string): boolean;
}

export interface InputClause {
  /** The variables are numbered from 0. */
  readonly literals: readonly FlatLiteral[];
  /** Whether it comes from a conjecture or a negated conjecture. */
  readonly isGoal: boolean;
  /** Clauses of one input formula have the same number. */
  readonly formulaNumber: number;
  /** The step that concludes this clause, up to the names of variables and the sides of equations. */
  readonly origin: Step;
}

export function hasOnlyUnitEquations({ clauses, signature }: Problem): boolean {
  return clauses.every(({ literals }) => literals.length === 1 && signature.isEquality(literals[0].atom[0]));
}

/** The same clause with its variables numbered from 0, in order of appearance. */
export function renumber(literals: readonly FlatLiteral[]): readonly FlatLiteral[] {
  const renaming = new Map<number, number>();
  const rename = (code: number): number => {
    if (code >= 0) return code;
    let renamed = renaming.get(code);
    if (renamed === undefined) renaming.set(code, (renamed = ~renaming.size));
    return renamed;
  };
  const isUnchanged = ({ atom }: FlatLiteral): boolean => atom.every((code) => rename(code) === code);
  if (literals.every(isUnchanged)) return literals;
  return literals.map((each) => (isUnchanged(each) ? each : { positive: each.positive, atom: each.atom.map(rename) }));
}
