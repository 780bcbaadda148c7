import type { FlatLiteral } from '../term/flat';
import type { Signature, SymbolId } from '../term/signature';

/** The parameters of a Knuth-Bendix ordering, by symbol. */
export interface SymbolOrder {
  readonly weights: Int32Array;
  readonly precedence: Int32Array;
}

/** Rare symbols are high, with inverses on top and constants at the bottom; or symbols of many arguments are high. */
export const PRECEDENCE_SCHEMES = ['rarity', 'arity'] as const;
export type PrecedenceScheme = (typeof PRECEDENCE_SCHEMES)[number];

type Criterion = (symbol: SymbolId) => number;

export function symbolOrder(
  signature: Signature,
  clauses: readonly { readonly literals: readonly FlatLiteral[] }[],
  scheme: PrecedenceScheme,
): SymbolOrder {
  const literals = clauses.flatMap((clause) => clause.literals);
  const occurrences = new Int32Array(signature.symbols.length);
  for (const { atom } of literals) for (const symbol of atom) if (symbol >= 0) occurrences[symbol]++;
  const inverses = inversesIn(signature, literals);

  const use: Criterion = (f) => Math.sign(occurrences[f]);
  const rarity: Criterion = (f) => -occurrences[f];
  const arity: Criterion = (f) => signature.arity(f);
  const shape: Criterion = (f) => (inverses.has(f) ? 2 : Math.sign(arity(f)));
  const major = scheme === 'rarity' ? shape : arity;
  const ascending = signature.symbols.map((_, symbol) => symbol);
  ascending.sort((f, g) => use(f) - use(g) || major(f) - major(g) || rarity(f) - rarity(g) || arity(f) - arity(g));
  const precedence = new Int32Array(ascending.length);
  ascending.forEach((symbol, rank) => (precedence[symbol] = rank));

  // Weight 0, which only the top symbol may have, lets an inverse be pushed inwards through a product.
  const weights = new Int32Array(ascending.length).fill(1);
  const top = ascending.findLast((symbol) => !signature.isPredicate(symbol));
  if (top !== undefined && inverses.has(top)) weights[top] = 0;
  return { weights, precedence };
}

/** The unary functions `i` that a positive equation has in a term `f(x,i(x))`, `f(i(x),x)` or `i(i(x))`. */
function inversesIn(signature: Signature, literals: readonly FlatLiteral[]): Set<SymbolId> {
  const isFunction = (code: number, arity: number): boolean =>
    code >= 0 && signature.arity(code) === arity && !signature.isPredicate(code);
  const inverses = new Set<SymbolId>();
  for (const { positive, atom } of literals) {
    if (!positive || !signature.isEquality(atom[0])) continue;
    for (let at = 2; at + 1 < atom.length; at++) {
      const x = atom[at + 1];
      if (x >= 0 || !isFunction(atom[at], 1)) continue;
      const isRight = atom[at - 1] === x && isFunction(atom[at - 2], 2);
      const isLeft = atom[at + 2] === x && isFunction(atom[at - 1], 2);
      if (isRight || isLeft || atom[at - 1] === atom[at]) inverses.add(atom[at]);
    }
  }
  return inverses;
}
