/**
 * A refutation as data, from the user's formulas to the empty clause. All that parc shows of a proof is a view of this:
 * TSTP (tstp.ts), the answers to a question (answers.ts), and text and graphs (render/).
 */

import type { UserNotation } from '../tptp/notation';
import type { Formula, Term, TypeDeclaration } from '../tptp/syntax';

/** A formula as TPTP states it. */
export interface NamedFormula {
  readonly language: 'cnf' | 'fof' | 'tff';
  readonly name: string;
  readonly role: string;
  readonly formula: Formula;
}

export type Declaration = Pick<TypeDeclaration, 'name' | 'symbol' | 'argumentSorts' | 'resultSort'>;

export interface ProofStep extends NamedFormula {
  /** An inference rule, or for a step without parents `input`, `definition` or the kind of axiom that it is. */
  readonly rule: string;
  /** The names of earlier steps. */
  readonly parents: readonly string[];
  /** The SZS relation of the parents to the conclusion, unless it is `thm`. */
  readonly status?: 'esa' | 'eqv' | 'cth' | 'ceq' | 'sap';
  /** For an input: its file, its name there, which another step may have taken, and how it was written. */
  readonly input?: { readonly file: string; readonly name: string; readonly notation?: UserNotation };
  /** The symbols that the step introduces. */
  readonly fresh?: {
    readonly purpose: 'skolem' | 'definition' | 'splitting' | 'tell_apart' | 'naming';
    readonly symbols: readonly string[];
  };
  /** For a Skolemisation, the term that replaces each variable. */
  readonly witnesses?: readonly { readonly variable: string; readonly term: Term }[];
  /** Further notes for the checker, as TPTP text. */
  readonly notes?: readonly string[];
}

export interface Derivation {
  readonly declarations: readonly Declaration[];
  /** Parents come first. A proof can be larger than the memory, so each step is made only when it is asked for, once. */
  readonly steps: Iterable<ProofStep>;
}
