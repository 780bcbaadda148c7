/**
 * Syntax trees of TPTP problems and derivations.
 *
 * A name is held in its canonical TPTP spelling, quoted only where it must be: `'ripe'` is held as `ripe`, and `'X'`
 * with its quotes. Equal names are therefore equal strings, and a name can be printed as it is.
 */

import type { UserNotation } from './notation';

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  /** Equal for all the paths that lead to one file. Where it is missing, the path stands in. */
  readonly identity?: string;
}

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
}

/** What the first-order reader never gives, but a translation does: a numeral or an operation of arithmetic. */
interface Overloaded {
  /** The sorts of its arguments, and then that of its result. */
  readonly arithmetic?: readonly string[];
}

export interface Application extends Overloaded {
  readonly kind: 'application';
  readonly name: string;
  readonly args: readonly Term[];
}

/** A constant that differs from every other of its kind: a "distinct object", or a numeral in lowest terms. */
export interface DistinctObject {
  readonly kind: 'distinct';
  readonly name: string;
}

export type Term = Variable | Application | DistinctObject;

export interface BoundVariable {
  readonly name: string;
  /** `$i` unless declared. */
  readonly sort: string;
  /** Whether `: $i` was written out. A proof keeps it, since GDV compares a leaf with the problem's very words. */
  readonly spellsOutDefault?: true;
}

export type BinaryConnective = '=>' | '<=' | '<=>' | '<~>' | '~|' | '~&';

/** `s != t` is the negation of an equation. `$distinct(…)` is an atom of that name. */
export type Formula =
  | { readonly kind: 'truth'; readonly value: boolean }
  | ({ readonly kind: 'atom'; readonly name: string; readonly args: readonly Term[] } & Overloaded)
  | { readonly kind: 'equation'; readonly left: Term; readonly right: Term }
  | { readonly kind: 'not'; readonly operand: Formula }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Formula[] }
  | { readonly kind: 'binary'; readonly connective: BinaryConnective; readonly left: Formula; readonly right: Formula }
  | { readonly kind: 'forall' | 'exists'; readonly variables: readonly BoundVariable[]; readonly body: Formula };

/**
 * A term of an annotation, such as `inference(resolution, [status(thm)], [c1, c2])`. A list has the name `[]`, and
 * `a:b` the name `:`. An embedded formula, `$cnf(…)` or the like, has one argument whose name is the formula's text.
 */
export interface GeneralTerm {
  readonly name: string;
  readonly args: readonly GeneralTerm[];
}

interface Located {
  readonly name: string;
  readonly file: SourceFile;
  /** Where the statement starts in the file's text. */
  readonly offset: number;
}

export interface AnnotatedFormula extends Located {
  readonly kind: 'formula';
  /** A `cnf` formula is a literal, or an `or` of literals. The others have no free variables. `tcf` is held as `tff`. */
  readonly language: 'cnf' | 'fof' | 'tff';
  /** One of TPTP's roles, without its subrole. */
  readonly role: string;
  readonly formula: Formula;
  readonly source?: GeneralTerm;
  /** A subrole to which TPTP gives no meaning. */
  readonly ignoredSubrole?: string;
  /** Whether it leaves out parentheses that TPTP asks for, as in `a & b => c`. */
  readonly reliesOnPrecedence?: boolean;
  /** How the user wrote it, if that was not in TPTP. */
  readonly notation?: UserNotation;
}

/** `symbol: (argumentSorts) > resultSort`. The result is `$o` for a predicate and `$tType` for a new sort. */
export interface TypeDeclaration extends Located {
  readonly kind: 'type';
  readonly symbol: string;
  readonly argumentSorts: readonly string[];
  readonly resultSort: string;
}

export type Statement = AnnotatedFormula | TypeDeclaration;

export interface Include {
  readonly kind: 'include';
  /** The file's name, without quotes or escapes. */
  readonly target: string;
  /** The names of the statements to take, each with where it is written. Without a selection, all are taken. */
  readonly selection?: ReadonlyMap<string, number>;
  readonly offset: number;
}
