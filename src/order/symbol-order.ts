/** Chooses the precedence and the weights of symbols from the clauses. docs/strategy.md describes the schemes. */
import { type FlatClause, symbolOccurrences } from '../term/flat';
import { Random } from '../term/random';
import type { Signature, SymbolId } from '../term/signature';

/** The parameters of a term ordering, by symbol. Only the Knuth-Bendix ordering uses the weights. */
export interface SymbolOrder {
  readonly weights: Int32Array;
  readonly precedence: Int32Array;
}

export const PRECEDENCE_SCHEMES = [
  'rarity',
  'arity',
  'frequency',
  'unary',
  'constants',
  'goal',
  'axioms',
  'random',
] as const;
export type PrecedenceScheme = (typeof PRECEDENCE_SCHEMES)[number];

export const WEIGHT_SCHEMES = [
  'uniform',
  'rarity',
  'precedence',
  'constants',
  'axioms',
  'predicates',
  'random',
] as const;
export type WeightScheme = (typeof WEIGHT_SCHEMES)[number];

/** What the user has laid down, by symbol. It goes before the schemes. */
export interface UserOrder {
  /** The higher, the higher in the precedence. It is 0 for a symbol that the user has not placed. */
  readonly ranks: readonly number[];
  readonly weights: readonly (number | undefined)[];
}

interface Schemes {
  readonly precedence: PrecedenceScheme;
  readonly weights: WeightScheme;
  readonly seed: number;
  readonly user?: UserOrder;
}

type SymbolKey = (symbol: SymbolId) => number;

/** The bank needs weights below 256. */
const MAX_WEIGHT = 64;
const MAX_RANDOM_WEIGHT = 4;
/** Other symbols outweigh those of arithmetic, so that f(X) = X + 1 rewrites from left to right. */
const FACTOR_OVER_ARITHMETIC = 3;

/** The symbols numbered `firstLow` and higher, and those of arithmetic, get the lowest precedence and weight 1. */
export function symbolOrder(
  signature: Signature,
  clauses: readonly FlatClause[],
  schemes: Schemes,
  firstLow = signature.symbols.length,
): SymbolOrder {
  const goals = clauses.filter((clause) => clause.isGoal);
  const occurrences = symbolOccurrences(signature, clauses);
  const inGoal = symbolOccurrences(signature, goals);
  const inverses = inversesIn(signature, clauses);

  const use: SymbolKey = (f) => (f >= firstLow || signature.symbols[f].isArithmetic ? -1 : Math.sign(occurrences[f]));
  const rarity: SymbolKey = (f) => -occurrences[f];
  const arity: SymbolKey = (f) => signature.arity(f);
  const shape: SymbolKey = (f) => (inverses.has(f) ? 2 : Math.sign(arity(f)));
  const goal: SymbolKey = (f) => Math.sign(inGoal[f]);
  const random = new Random(schemes.seed);
  const randomKeys = occurrences.map(() => random.below(2 ** 30));
  const leading: Record<PrecedenceScheme, SymbolKey[]> = {
    rarity: [shape],
    arity: [arity],
    frequency: [shape, (f) => occurrences[f]],
    unary: [(f) => Number(arity(f) === 1), arity],
    constants: [(f) => Number(arity(f) === 0), shape],
    goal: [goal, shape],
    axioms: [(f) => -goal(f), shape],
    random: [(f) => randomKeys[f]],
  };
  const { user } = schemes;
  const byUser: SymbolKey[] = user ? [(f) => Number(user.weights[f] === 0), (f) => user.ranks[f]] : [];
  const ascending = sortedBy(signature, [...byUser, use, ...leading[schemes.precedence], rarity, arity]);
  const precedence = new Int32Array(ascending.length);
  ascending.forEach((symbol, rank) => (precedence[symbol] = rank));

  const used = ascending.filter((f) => use(f) > 0);
  const predicates = used.filter((f) => signature.isPredicate(f));
  const level = rankAmong(predicates, (f) => precedence[f]);
  const weight: Record<WeightScheme, SymbolKey> = {
    uniform: () => 1,
    rarity: rankAmong(used, rarity),
    precedence: rankAmong(used, (f) => precedence[f]),
    constants: (f) => (arity(f) === 0 ? 3 : 1),
    axioms: (f) => 2 - goal(f),
    predicates: (f) => (signature.isPredicate(f) ? Math.ceil((MAX_WEIGHT * level(f)) / predicates.length) : 1),
    random: (f) => 1 + (randomKeys[f] % MAX_RANDOM_WEIGHT),
  };
  const weights = new Int32Array(ascending.length).fill(1);
  for (const f of used) weights[f] = Math.min(weight[schemes.weights](f), MAX_WEIGHT);
  if (signature.hasNumbers) for (const f of used) if (!signature.isEquality(f)) weights[f] *= FACTOR_OVER_ARITHMETIC;
  user?.weights.forEach((weight, f) => (weights[f] = weight === undefined ? weights[f] : Math.max(1, weight)));
  // Weight 0, which only the top symbol may have, lets an inverse be pushed inwards through a product.
  const top = ascending.findLast((symbol) => !signature.isPredicate(symbol));
  const isWeightless = (f: SymbolId): boolean => (user?.weights[f] ?? Number(!inverses.has(f))) === 0;
  if (top !== undefined && arity(top) === 1 && isWeightless(top)) weights[top] = 0;
  return { weights, precedence };
}

/** The symbols in ascending order of the first key, with ties broken by the next key, and so on. */
function sortedBy(signature: Signature, keys: readonly SymbolKey[]): SymbolId[] {
  return [...signature.symbols.keys()].sort((f, g) => {
    for (const key of keys) if (key(f) !== key(g)) return key(f) - key(g);
    return 0;
  });
}

/** The rank of a symbol's key among the distinct keys of `symbols`, counted from 1. */
function rankAmong(symbols: readonly SymbolId[], key: SymbolKey): SymbolKey {
  const values = [...new Set(symbols.map(key))].sort((a, b) => a - b);
  const ranks = new Map(values.map((value, index) => [value, index + 1]));
  return (symbol) => ranks.get(key(symbol)) as number;
}

/** The unary functions `i` that a positive equation has in a term `f(x,i(x))`, `f(i(x),x)` or `i(i(x))`. */
function inversesIn(signature: Signature, clauses: readonly FlatClause[]): Set<SymbolId> {
  const isFunction = (code: number, arity: number): boolean =>
    code >= 0 && signature.arity(code) === arity && !signature.isPredicate(code);
  const inverses = new Set<SymbolId>();
  for (const { positive, atom } of clauses.flatMap((clause) => clause.literals)) {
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
