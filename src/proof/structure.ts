/** A model as plain data, in the user's own names. */

export interface Structure {
  /** The finite sorts. Those of numbers have none, and neither has `$o`, whose values as arguments are `false` and `true`. */
  readonly domains: readonly Domain[];
  readonly symbols: readonly Table[];
  /** `null` if the problem has no conjecture, or if it would take too long to tell which one is false. */
  readonly counterexample: Counterexample | null;
}

export interface Domain {
  readonly sort: string;
  /** `0`, `1`, …, unless distinct objects or constructors name them. */
  readonly elements: readonly string[];
}

/** An element or a number, or a truth value for a symbol of the sort `$o`. */
export type TableValue = string | boolean;

export interface Table {
  readonly name: string;
  readonly argumentSorts: readonly string[];
  readonly sort: string;
  /** Without numbers among the argument sorts there is one for all arguments, of which the last runs fastest. */
  readonly entries: readonly { readonly args: readonly string[]; readonly value: TableValue }[];
  /** The value at all other arguments, or `null` if there are none. A division is listed only for the divisor 0. */
  readonly otherwise: TableValue | null;
}

export interface Counterexample {
  /** The name of a conjecture that is false. */
  readonly goal: string;
  /** Values for its leading universal variables, under which the rest of it is false. */
  readonly assignment: readonly { readonly variable: string; readonly value: string }[];
  /** If that rest is an equation, the values of its sides. */
  readonly sides: { readonly left: string; readonly right: string } | null;
}
