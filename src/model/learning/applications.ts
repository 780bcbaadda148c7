import { isNegated, negation, type SatLiteral } from '../../sat/clause';
import type { Theory } from '../../sat/solver';
import type { Trail } from '../../sat/trail';
import type { WorkCounter } from '../../term/work';
import { Exclusions, type RowWatch } from './exclusions';
import { NO_UNKNOWN, type Unknown, type Unknowns } from './unknowns';

/** The unknowns for the values of a function, by its arguments read as digits. */
export interface CellTable {
  readonly base: number;
  readonly arity: number;
  /** How many values a cell can have. */
  readonly range: number;
  /** Those that have been made. */
  readonly cells: Int32Array;
  /** By row and value, the latest watch. It is made when the first one comes. */
  rowWatches: (RowWatch | undefined)[] | undefined;
  /** May make an unknown that no clause mentions. */
  cellAt(index: number): Unknown;
}

export interface NestedTerm {
  readonly unknown: Unknown;
  readonly table: CellTable;
  readonly args: readonly Unknown[];
  /** While all arguments have values, the cell that they point to. */
  cell: Unknown;
  /** The level at which it was linked, and the application that was linked to that cell before. */
  level: number;
  previous: NestedTerm | undefined;
  /** Whether it has a `RowWatch`. */
  isWatching: boolean;
}

/**
 * The theory of function application: it keeps the unknown of a term `f(s, t)` equal to the cell `f(a, b)` while s has the value a and t has b. Clauses for
 * this would number n³ for each term.
 */
export class Applications implements Theory {
  /** These four are by unknown. */
  private readonly own: (NestedTerm | undefined)[] = [];
  private readonly parents: (NestedTerm[] | undefined)[] = [];
  private readonly lastLinked: (NestedTerm | undefined)[] = [];
  private readonly homes: ({ readonly table: CellTable; readonly index: number } | undefined)[] = [];
  private readonly linked: NestedTerm[] = [];
  private readonly exclusions: Exclusions;

  constructor(
    private readonly trail: Trail<never>,
    private readonly unknowns: Unknowns,
    private readonly work: WorkCounter,
  ) {
    this.exclusions = new Exclusions(trail, unknowns, work);
  }

  /** Has to be told of every unknown, so that the arrays have no holes. */
  notice(unknown: Unknown): void {
    while (this.own.length <= unknown)
      for (const array of [this.own, this.parents, this.lastLinked, this.homes]) array.push(undefined);
  }

  addCell(unknown: Unknown, table: CellTable, index: number): void {
    this.homes[unknown] = { table, index };
  }

  /** Call it at level 0, and only if some argument has no value yet. */
  add(unknown: Unknown, table: CellTable, args: readonly Unknown[]): void {
    const application = { unknown, table, args, cell: NO_UNKNOWN, level: 0, previous: undefined, isWatching: false };
    this.own[unknown] = application;
    for (const argument of args)
      if (!this.unknowns.isAssigned(argument)) (this.parents[argument] ??= []).push(application);
  }

  /** Concludes what follows now that the literal is true, up to the first conflict. */
  propagate(literal: SatLiteral): void {
    const { trail, unknowns } = this;
    const unknown = unknowns.unknownOf(literal);
    const home = this.homes[unknown];
    if (home !== undefined) this.exclusions.propagate(literal, home.table, home.index);
    if (isNegated(literal) && unknowns.isAssigned(unknown)) return;
    const own = this.own[unknown];
    if (own !== undefined && own.cell !== NO_UNKNOWN) this.transfer(literal, own.cell, own);
    else if (own !== undefined) this.exclusions.watch(own);
    for (let other = this.lastLinked[unknown]; other; other = other.previous)
      this.transfer(literal, other.unknown, other);
    const parents = this.parents[unknown];
    if (isNegated(literal) || parents === undefined) return;
    for (let i = 0; i < parents.length && !trail.hasConflict; i++) this.link(parents[i]);
  }

  backtrack(level: number): void {
    const { linked } = this;
    this.exclusions.backtrack(level);
    while (linked.length > 0 && linked[linked.length - 1].level > level) {
      const application = linked.pop() as NestedTerm;
      this.lastLinked[application.cell] = application.previous;
      application.cell = NO_UNKNOWN;
    }
  }

  private link(application: NestedTerm): void {
    const { trail, unknowns } = this;
    const { unknown, table, args } = application;
    this.work.tick(2);
    if (application.cell !== NO_UNKNOWN) return;
    let index = 0;
    for (const argument of args) {
      if (!unknowns.isAssigned(argument)) return this.exclusions.watch(application);
      index = index * table.base + unknowns.valueOf(argument);
    }
    const cell = table.cellAt(index);
    application.cell = cell;
    application.level = trail.level;
    application.previous = this.lastLinked[cell];
    this.lastLinked[cell] = application;
    this.linked.push(application);
    this.transferAll(cell, unknown, application);
    if (!unknowns.isAssigned(cell)) this.transferAll(unknown, cell, application);
  }

  private transferAll(from: Unknown, to: Unknown, link: NestedTerm): void {
    const { trail, unknowns } = this;
    if (unknowns.isAssigned(from)) return this.transfer(unknowns.has(from, unknowns.valueOf(from)), to, link);
    for (let value = unknowns.sizeOf(from) - 1; value >= 0; value--) {
      const lack = negation(unknowns.has(from, value));
      if (trail.isTrue(lack)) this.transfer(lack, to, link);
    }
  }

  private transfer(literal: SatLiteral, to: Unknown, { args }: NestedTerm): void {
    const { trail, unknowns } = this;
    const consequence = unknowns.transferred(literal, to);
    this.work.tick(2);
    if (trail.hasConflict || trail.isTrue(consequence)) return;
    trail.because(literal);
    for (const argument of args) trail.because(unknowns.has(argument, unknowns.valueOf(argument)));
    trail.imply(consequence);
  }
}
