import type { Kbo } from '../order/kbo';
import { isGreaterLiteral } from '../order/literals';
import type { TermBank } from '../term/bank';
import { atomOf, isPositive, type Literal } from '../term/literal';
import { symbolCount } from '../term/traversal';

/**
 * `negative` selects a literal whenever there is a negative one, `maximal` only among the maximal literals, and `none`
 * never. `mixed` is `negative`, except that it leaves the clause to a maximal positive literal that is larger.
 */
export const SELECTION_FUNCTIONS = ['mixed', 'negative', 'maximal', 'none'] as const;
export type SelectionFunction = (typeof SELECTION_FUNCTIONS)[number];

/** The indexes of the literals that inferences act on: one selected negative literal, or else all maximal literals. */
export function eligibleLiterals(ordering: Kbo, literals: readonly Literal[], selection: SelectionFunction): number[] {
  const { bank } = ordering;
  const all = literals.map((_, index) => index);
  const maximal = all.filter((index) => !literals.some((other) => isGreaterLiteral(ordering, other, literals[index])));
  if (selection === 'none') return maximal;
  const negative = mostSpecificNegative(bank, literals, selection === 'maximal' ? maximal : all);
  if (negative === undefined) return maximal;
  const size = (index: number): number => bank.size(atomOf(literals[index]));
  const prefersPositive =
    selection === 'mixed' &&
    maximal.every((index) => isPositive(literals[index])) &&
    maximal.some((index) => size(index) > size(negative));
  return prefersPositive ? maximal : [negative];
}

/** The more symbols a literal has, the fewer partners it finds. */
function mostSpecificNegative(bank: TermBank, literals: readonly Literal[], candidates: number[]): number | undefined {
  let best: number | undefined;
  let most = 0;
  for (const index of candidates) {
    const count = isPositive(literals[index]) ? 0 : symbolCount(bank, atomOf(literals[index]));
    if (count > most) [best, most] = [index, count];
  }
  return best;
}
