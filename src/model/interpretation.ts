import type { Signature, SymbolId } from '../term/signature';

/** Finite domains, whose elements are numbered from 0, and a table for each symbol but equality. */
export interface Interpretation {
  readonly signature: Signature;
  /** By sort. */
  readonly sizes: readonly number[];
  /** No size is larger. The index of a cell in its table has the arguments as digits to this base. */
  readonly base: number;
  /** By symbol. A predicate has the values 0 and 1. */
  readonly tables: readonly Int32Array[];
}

export function cellCount(signature: Signature, symbol: SymbolId, base: number): number {
  return signature.isEquality(symbol) ? 0 : base ** signature.arity(symbol);
}

/** In all tables together. */
export function totalCellCount(signature: Signature, base: number): number {
  return signature.symbols.reduce((sum, _, symbol) => sum + cellCount(signature, symbol, base), 0);
}

export function argumentsAt(index: number, arity: number, base: number): number[] {
  return Array.from({ length: arity }, (_, i) => Math.floor(index / base ** (arity - 1 - i)) % base);
}

/** The cells that agree in all arguments but one are a row. This numbers the rows of a table, along all positions, from 0. */
export function rowThrough(index: number, position: number, arity: number, base: number): number {
  const stride = strideOf(position, arity, base);
  return (((index / (stride * base)) | 0) * stride + (index % stride)) * arity + position;
}

/** How far apart the cells of a row are. */
export function strideOf(position: number, arity: number, base: number): number {
  let stride = 1;
  for (let i = position + 1; i < arity; i++) stride *= base;
  return stride;
}
