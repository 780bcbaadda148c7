import { isNegated, negation, type SatLiteral } from '../../sat/clause';
import type { Trail } from '../../sat/trail';
import type { WorkCounter } from '../../term/work';
import { rowThrough, strideOf } from '../interpretation';
import type { CellTable, NestedTerm } from './applications';
import { NO_UNKNOWN, type Unknown, type Unknowns } from './unknowns';

/** A term that has a value, as have all its arguments but one. It watches a row of its table for that value. */
export interface RowWatch {
  readonly term: NestedTerm;
  readonly open: Unknown;
  readonly key: number;
  readonly level: number;
  /** The watch that had the same key before. */
  readonly previous: RowWatch | undefined;
}

/**
 * Negative propagation, as in SEM and Mace4: if `f(a, t)` has the value c and the cell `f(a, b)` cannot have it, then t is
 * not b. This is how the axioms of a quasigroup come to say that a row has each value only once.
 */
export class Exclusions {
  private readonly watches: RowWatch[] = [];

  constructor(
    private readonly trail: Trail<never>,
    private readonly unknowns: Unknowns,
    private readonly work: WorkCounter,
  ) {}

  /** Call it when a term that points to no cell yet gets a value, or one of its arguments does. */
  watch(term: NestedTerm): void {
    const { trail, unknowns } = this;
    if (term.isWatching || !unknowns.isAssigned(term.unknown)) return;
    const { table, args } = term;
    const { base, arity, range, cells } = table;
    let position = -1;
    let first = 0;
    for (let i = 0; i < arity; i++) {
      first *= base;
      if (unknowns.isAssigned(args[i])) first += unknowns.valueOf(args[i]);
      else if (position < 0) position = i;
      else return;
    }
    if (position < 0) return;
    const value = unknowns.valueOf(term.unknown);
    const rows = (table.rowWatches ??= Array<undefined>(arity * (cells.length / base) * range).fill(undefined));
    const key = rowThrough(first, position, arity, base) * range + value;
    const watch = { term, open: args[position], key, level: trail.level, previous: rows[key] };
    this.watches.push((rows[key] = watch));
    term.isWatching = true;
    this.work.tick(base);
    for (let place = 0, stride = strideOf(position, arity, base); place < base; place++) {
      const cell = cells[first + place * stride];
      if (cell !== NO_UNKNOWN && trail.isFalse(unknowns.has(cell, value)))
        this.exclude(watch, place, negation(unknowns.has(cell, value)));
    }
  }

  /** The literal is about the cell at that index. */
  propagate(literal: SatLiteral, { base, arity, range, rowWatches }: CellTable, index: number): void {
    if (rowWatches === undefined || !isNegated(literal)) return;
    const value = this.unknowns.valueIn(literal);
    for (let position = arity - 1, digits = index; position >= 0; position--, digits = (digits / base) | 0) {
      const key = rowThrough(index, position, arity, base) * range + value;
      for (let watch = rowWatches[key]; watch; watch = watch.previous) this.exclude(watch, digits % base, literal);
    }
  }

  backtrack(level: number): void {
    const { watches } = this;
    while (watches.length > 0 && watches[watches.length - 1].level > level) {
      const { term, key, previous } = watches.pop() as RowWatch;
      (term.table.rowWatches as (RowWatch | undefined)[])[key] = previous;
      term.isWatching = false;
    }
  }

  /** `lack` says that the cell at this place in the row does not have the value of the term. */
  private exclude({ term, open }: RowWatch, place: number, lack: SatLiteral): void {
    const { trail, unknowns } = this;
    const consequence = negation(unknowns.has(open, place));
    this.work.tick(1);
    if (trail.hasConflict || trail.isTrue(consequence)) return;
    trail.because(lack);
    trail.because(unknowns.has(term.unknown, unknowns.valueOf(term.unknown)));
    for (const argument of term.args)
      if (argument !== open) trail.because(unknowns.has(argument, unknowns.valueOf(argument)));
    trail.imply(consequence);
  }
}
