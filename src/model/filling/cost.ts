import { foldFlat } from '../../term/flat';
import type { ClauseSet } from '../analysis';
import type { Domains } from '../domains';
import { totalCellCount } from '../interpretation';
import { Application, Literal, TICKS_PER_CELL, TICKS_PER_ITEM, TICKS_PER_SYMBOL } from './network';
import { countOf, MOST_VALUES, only } from './value-sets';

/** An item is an integer of a constraint, and takes about 15 bytes with all that goes with it. */
const MOST_ITEMS = 8_000_000;
const MOST_CELLS = 100_000;
/** Grounding a term takes time with the square of its depth. */
const LONGEST_ATOM = 1000;

/** What it would take to build the network, which has to be known before it is built. */
export class FillingCost {
  /** By number of variables: the items that each assignment to them adds, if no term is shared. */
  private readonly items = Array<number>(MOST_VALUES + 1).fill(0);
  private symbols = 0;

  constructor(private readonly input: ClauseSet) {
    const { signature, clauses } = input;
    for (const literals of clauses) {
      let variables = 0;
      for (const { atom } of literals) {
        if (atom.length > LONGEST_ATOM || atom.some((code) => ~code >= MOST_VALUES)) this.items[0] = Infinity;
        this.symbols += atom.length;
        variables |= foldFlat<number>(signature, atom, (code, args) => {
          if (code < 0) return only(~code);
          const own = args.reduce((all, each) => all | each, 0);
          if (!signature.isEquality(code)) this.items[countOf(own)] += Application.Args + args.length;
          return own;
        });
      }
      const isUnitEquation = literals.length === 1 && literals[0].positive && signature.isEquality(literals[0].atom[0]);
      if (!isUnitEquation || literals[0].atom.every((code, at) => at === 0 || code < 0))
        this.items[countOf(variables)] += 1 + Literal.Length * literals.length;
    }
  }

  /** In ticks. It is infinite if the network would be too large, or if the sorts may differ in size. */
  at({ size, counted }: Domains): number {
    const { signature, booleanSort } = this.input;
    if (size < 2 || size > MOST_VALUES || counted.length > 1 || booleanSort !== undefined) return Infinity;
    const items = this.items.reduce((sum, count, variables) => sum + count * size ** variables, 0);
    const cells = totalCellCount(signature, size);
    if (items > MOST_ITEMS || cells > MOST_CELLS) return Infinity;
    return TICKS_PER_ITEM * items + TICKS_PER_CELL * cells + TICKS_PER_SYMBOL * this.symbols;
  }
}
