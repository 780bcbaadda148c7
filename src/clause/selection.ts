import type { Kbo } from '../order/kbo';
import { isGreaterLiteral } from '../order/literals';
import type { TermBank } from '../term/bank';
import { atomOf, isEquation, isPositive, leftSide, type Literal, rightSide } from '../term/literal';

export const SELECTION_FUNCTIONS = ['negative', 'maximal', 'none'] as const;
export type SelectionFunction = (typeof SELECTION_FUNCTIONS)[number];

/**
 * The indexes of the literals that inferences act on: one selected negative literal, or else all maximal literals.
 * `negative` selects whenever it can, `maximal` only among the maximal literals, and `none` never.
 */
export function eligibleLiterals(ordering: Kbo, literals: readonly Literal[], selection: SelectionFunction): number[] {
  const all = literals.map((_, index) => index);
  const maximal = (): number[] =>
    all.filter((index) => !literals.some((other) => isGreaterLiteral(ordering, other, literals[index])));
  if (selection === 'negative') return bestNegative(ordering.bank, literals, all) ?? maximal();
  const candidates = maximal();
  return selection === 'none' ? candidates : (bestNegative(ordering.bank, literals, candidates) ?? candidates);
}

function bestNegative(bank: TermBank, literals: readonly Literal[], candidates: number[]): [number] | undefined {
  let best: [number] | undefined;
  for (const index of candidates) {
    if (isPositive(literals[index])) continue;
    if (best === undefined || quality(bank, literals[index]) > quality(bank, literals[best[0]])) best = [index];
  }
  return best;
}

/** Prefers literals with few partners: small ground ones, and then those with a large side. */
function quality(bank: TermBank, literal: Literal): number {
  const atom = atomOf(literal);
  if (bank.isGround(atom)) return 2 ** 30 - bank.size(atom);
  if (!isEquation(bank, literal)) return bank.size(atom) - 1;
  return Math.abs(bank.size(leftSide(bank, literal)) - bank.size(rightSide(bank, literal)));
}
