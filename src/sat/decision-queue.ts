import { IntTable } from '../term/ints';

export const NO_VARIABLE = 0;
const NOT_QUEUED = 0;

interface PartialAssignment {
  isAssigned(variable: number): boolean;
  /** Is asked only about an assigned variable. */
  isPermanent?(variable: number): boolean;
}

/** The order of decisions, by variable move-to-front (Ryan; Biere and Fröhlich). Variables are numbered from 1. */
export class DecisionQueue {
  private readonly older = new IntTable();
  private readonly newer = new IntTable();
  private readonly stamps = new IntTable();
  private newest = NO_VARIABLE;
  /** All newer variables are assigned. */
  private cursor = NO_VARIABLE;
  private clock = 0;

  add(variable: number): void {
    this.older.set(variable, this.newest);
    this.newer.set(variable, NO_VARIABLE);
    this.newer.set(this.newest, variable);
    this.stamps.set(variable, ++this.clock);
    this.newest = this.cursor = variable;
  }

  /** They keep their order among themselves. Those that are not in the queue are passed over. */
  moveToFront(variables: readonly number[]): void {
    const { stamps } = this;
    const queued = variables.filter((variable) => stamps.get(variable) !== NOT_QUEUED);
    for (const variable of queued.sort((a, b) => stamps.get(a) - stamps.get(b))) {
      if (variable === this.newest) continue;
      this.unlink(variable);
      this.add(variable);
    }
  }

  unassigned(variable: number): void {
    if (this.stamps.get(variable) > this.stamps.get(this.cursor)) this.cursor = variable;
  }

  /** Drops the variables that it meets and that are assigned for good, so that no later call passes them again. */
  next(assignment: PartialAssignment): number {
    while (this.cursor !== NO_VARIABLE && assignment.isAssigned(this.cursor)) {
      const passed = this.cursor;
      this.cursor = this.older.get(passed);
      if (assignment.isPermanent?.(passed) !== true) continue;
      this.unlink(passed);
      this.stamps.set(passed, NOT_QUEUED);
    }
    return this.cursor;
  }

  private unlink(variable: number): void {
    const older = this.older.get(variable);
    const newer = this.newer.get(variable);
    this.newer.set(older, newer);
    if (variable === this.newest) this.newest = older;
    else this.older.set(newer, older);
  }
}
