/** The inequality `row[0] + row[1]·x₁ + row[2]·x₂ + … ≥ 0`, with integer coefficients. */
export type Inequality = readonly number[];

const MAX_INEQUALITIES = 64;
/** Sums of two products of such numbers are exact in a double. */
const MAX_COEFFICIENT = 1 << 25;

/**
 * Whether the inequalities, all of one length, have no solution in non-negative numbers, by Fourier-Motzkin
 * elimination. It gives up, with `false`, when the system grows too large.
 */
export function isInfeasible(inequalities: readonly Inequality[]): boolean {
  let rows = inequalities;
  for (let column = (rows[0]?.length ?? 0) - 1; column > 0; column--) {
    if (rows.length > MAX_INEQUALITIES) return false;
    if (rows.some((row) => row.some((coefficient) => Math.abs(coefficient) > MAX_COEFFICIENT))) return false;
    rows = eliminate(rows, column);
  }
  return rows.some((row) => row[0] < 0);
}

/** Eliminates the last variable, by pairing each upper bound on it with each lower bound, the implicit 0 included. */
function eliminate(rows: readonly Inequality[], column: number): Inequality[] {
  const result: Inequality[] = [];
  for (const upper of rows) {
    if (upper[column] > 0) continue;
    const rest = upper.slice(0, column);
    result.push(rest);
    if (upper[column] === 0) continue;
    for (const lower of rows) {
      if (lower[column] > 0) result.push(rest.map((value, i) => value * lower[column] - lower[i] * upper[column]));
    }
  }
  return result.filter((row) => row.some((coefficient) => coefficient < 0));
}
