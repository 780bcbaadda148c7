/**
 * How a problem in Prover9's syntax is written. Its statements carry this along, so that a proof can be shown in the same
 * way. It is plain data, since statements pass between threads.
 */

/** Without `_left` or `_right` an infix operator does not associate, and with `_paren` a unary one does not repeat. */
export const FIXITIES = [
  'infix',
  'infix_left',
  'infix_right',
  'prefix',
  'prefix_paren',
  'postfix',
  'postfix_paren',
] as const;

export interface Operator {
  readonly fixity: (typeof FIXITIES)[number];
  /** The lower it is, the tighter the operator binds. */
  readonly precedence: number;
}

/** The symbols with a fixed meaning, under the names by which `redeclare` knows them. */
export interface Signs {
  readonly true: string;
  readonly false: string;
  readonly negation: string;
  readonly disjunction: string;
  readonly conjunction: string;
  readonly implication: string;
  readonly backward_implication: string;
  readonly equivalence: string;
  readonly universal_quantification: string;
  readonly existential_quantification: string;
  readonly equality: string;
  readonly negated_equality: string;
  readonly attribute: string;
}

export interface UserNotation {
  /** By the user's spelling of the symbol. */
  readonly operators: ReadonlyMap<string, Operator>;
  readonly signs: Signs;
  /** Whether a free variable starts with a capital, and not with one of `u` to `z`. */
  readonly hasPrologVariables: boolean;
  /** The user's name for each variable of the statements, in order of appearance. */
  readonly variables: ReadonlyMap<string, string>;
}
