import type { FlatLiteral } from '../term/flat';
import type { Signature, SymbolId } from '../term/signature';

/** The parameters of a Knuth-Bendix ordering, by symbol. */
export interface SymbolOrder {
  readonly weights: Int32Array;
  readonly precedence: Int32Array;
}

/** Rare symbols are high, with unary ones on top and constants at the bottom; or symbols of many arguments are high. */
export const PRECEDENCE_SCHEMES = ['rarity', 'arity'] as const;
export type PrecedenceScheme = (typeof PRECEDENCE_SCHEMES)[number];

export function symbolOrder(
  signature: Signature,
  clauses: readonly { readonly literals: readonly FlatLiteral[] }[],
  scheme: PrecedenceScheme,
): SymbolOrder {
  const occurrences = new Int32Array(signature.symbols.length);
  for (const { literals } of clauses) {
    for (const { atom } of literals) for (const symbol of atom) if (symbol >= 0) occurrences[symbol]++;
  }
  const byRarity = (f: SymbolId, g: SymbolId): number => occurrences[g] - occurrences[f];
  const byArity = (f: SymbolId, g: SymbolId): number => signature.arity(f) - signature.arity(g);
  const shape = (f: SymbolId): number => [0, 2][signature.arity(f)] ?? 1;
  const byShape = (f: SymbolId, g: SymbolId): number => shape(f) - shape(g);
  const major = scheme === 'rarity' ? byShape : byArity;
  const byUse = (f: SymbolId, g: SymbolId): number => Math.sign(occurrences[f]) - Math.sign(occurrences[g]);
  const ascending = signature.symbols.map((_, symbol) => symbol);
  ascending.sort((f, g) => byUse(f, g) || major(f, g) || byRarity(f, g));
  const precedence = new Int32Array(ascending.length);
  ascending.forEach((symbol, rank) => (precedence[symbol] = rank));

  // Weight 0 for a unary symbol on top lets it be pushed inwards, as an inverse is through a product.
  const weights = new Int32Array(ascending.length).fill(1);
  const top = ascending.findLast((symbol) => !signature.isPredicate(symbol));
  if (top !== undefined && signature.arity(top) === 1) weights[top] = 0;
  return { weights, precedence };
}
