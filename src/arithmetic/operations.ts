/** The operations of TPTP's arithmetic, and their values on numbers. */

import { Rational } from './rational';

const { ONE, HALF } = Rational;

/** Each comparison as `left < right` or `left ≤ right`, perhaps with its arguments swapped. */
export const COMPARISONS = {
  $less: { isStrict: true, isSwapped: false },
  $lesseq: { isStrict: false, isSwapped: false },
  $greater: { isStrict: true, isSwapped: true },
  $greatereq: { isStrict: false, isSwapped: true },
} as const;

const truncate = (x: Rational): Rational => (x.sign < 0 ? x.ceiling() : x.floor());

/** A tie goes to the even neighbour. */
function round(x: Rational): Rational {
  const above = x.plus(HALF);
  return above.isInteger && !above.times(HALF).isInteger ? above.minus(ONE) : above.floor();
}

type Binary = (x: Rational, y: Rational) => Rational;

const euclidean: Binary = (x, y) => (y.sign > 0 ? x.over(y).floor() : x.over(y).ceiling());
const truncating: Binary = (x, y) => truncate(x.over(y));
const flooring: Binary = (x, y) => x.over(y).floor();
const remainder =
  (quotient: Binary): Binary =>
  (x, y) =>
    x.minus(y.times(quotient(x, y)));

/** By zero, each of these is an unspecified function of the dividend. */
const DIVISIONS = {
  $quotient: (x, y) => x.over(y),
  $quotient_e: euclidean,
  $quotient_t: truncating,
  $quotient_f: flooring,
  $remainder_e: remainder(euclidean),
  $remainder_t: remainder(truncating),
  $remainder_f: remainder(flooring),
} satisfies Record<string, Binary>;

const FUNCTIONS = {
  ...DIVISIONS,
  $sum: (x, y) => x.plus(y),
  $difference: (x, y) => x.minus(y),
  $product: (x, y) => x.times(y),
  $uminus: (x) => x.negated(),
  $abs: (x) => x.abs(),
  $floor: (x) => x.floor(),
  $ceiling: (x) => x.ceiling(),
  $truncate: truncate,
  $round: round,
  $to_int: (x) => x.floor(),
  $to_rat: (x) => x,
  $to_real: (x) => x,
} satisfies Record<string, Binary>;

export const NUMBER_SORTS: readonly string[] = ['$int', '$rat', '$real'];

export type Comparison = keyof typeof COMPARISONS;
export type Operation = keyof typeof FUNCTIONS | Comparison | '$is_int' | '$is_rat';

export function isComparison(operation: Operation | undefined): operation is Comparison {
  return operation !== undefined && operation in COMPARISONS;
}

export function isDivision(operation: Operation | undefined): boolean {
  return operation !== undefined && operation in DIVISIONS;
}

export function isRelation(operation: Operation): boolean {
  return !(operation in FUNCTIONS);
}

/** Returns nothing for a division by zero. */
export function evaluate(operation: Operation, [x, y]: readonly Rational[]): Rational | boolean | undefined {
  if (operation === '$is_int') return x.isInteger;
  if (operation === '$is_rat') return true;
  if (!isComparison(operation)) return isDivision(operation) && y.isZero ? undefined : FUNCTIONS[operation](x, y);
  const { isStrict, isSwapped } = COMPARISONS[operation];
  const order = isSwapped ? y.compare(x) : x.compare(y);
  return isStrict ? order < 0 : order <= 0;
}
