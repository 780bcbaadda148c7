import { IntTable } from '../term/ints';

export const NO_VARIABLE = 0;

/** The order of decisions, by variable move-to-front (Ryan; Biere and Fröhlich). Variables are numbered from 1. */
export class DecisionQueue {
  private readonly older = new IntTable();
  private readonly newer = new IntTable();
  private readonly stamps = new IntTable();
  private newest = NO_VARIABLE;
  /** All newer variables are assigned. */
  private cursor = NO_VARIABLE;
  private clock = 0;

  stampOf(variable: number): number {
    return this.stamps.get(variable);
  }

  add(variable: number): void {
    this.older.set(variable, this.newest);
    this.newer.set(variable, NO_VARIABLE);
    this.newer.set(this.newest, variable);
    this.stamps.set(variable, ++this.clock);
    this.newest = this.cursor = variable;
  }

  moveToFront(variable: number): void {
    if (variable === this.newest) return;
    const older = this.older.get(variable);
    const newer = this.newer.get(variable);
    this.newer.set(older, newer);
    this.older.set(newer, older);
    this.add(variable);
  }

  unassigned(variable: number): void {
    if (this.stamps.get(variable) > this.stamps.get(this.cursor)) this.cursor = variable;
  }

  next(assignment: { isAssigned(variable: number): boolean }): number {
    while (this.cursor !== NO_VARIABLE && assignment.isAssigned(this.cursor)) this.cursor = this.older.get(this.cursor);
    return this.cursor;
  }
}
