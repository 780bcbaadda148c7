import type { FlatLiteral } from '../term/flat';
import type { Signature, SymbolId } from '../term/signature';

/** The parameters of a Knuth-Bendix ordering, by symbol. */
export interface SymbolOrder {
  readonly weights: Int32Array;
  readonly precedence: Int32Array;
}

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
  const [major, minor] = scheme === 'rarity' ? [byRarity, byArity] : [byArity, byRarity];
  const ascending = signature.symbols.map((_, symbol) => symbol).sort((f, g) => major(f, g) || minor(f, g));
  const precedence = new Int32Array(ascending.length);
  ascending.forEach((symbol, rank) => (precedence[symbol] = rank));
  return { weights: new Int32Array(ascending.length).fill(1), precedence };
}
