/**
 * Learning and filling take turns at a size, until one of them settles it. Either can be a hundred times faster than the
 * other, and the one that was at the last size is likely to be so again.
 */

import type { Pausable } from '../saturation/control';
import type { Meter } from '../saturation/meter';
import type { Analysis } from './analysis';
import type { Interpretation } from './interpretation';

/** The work that filling gets for each unit that learning does. */
const LEAST_SHARE = 1 / 8;
const HOPEFUL_SHARE = 2;
const GREATEST_SHARE = 8;
/** Filling cannot tell which of many tables is to blame for a conflict. */
const MOST_OPERATIONS = 8;

/** A search for a model of one size. It yields after every short step, and returns nothing if there is no model. */
export type Attempt = Pausable<Interpretation | undefined>;

export class Race {
  private share: number;

  constructor(
    analysis: Analysis,
    private readonly meter: Meter,
  ) {
    this.share = isAlgebra(analysis) ? HOPEFUL_SHARE : LEAST_SHARE;
  }

  /** Filling waits until its share covers the ticks that it needs to set up, and for ever if those are infinite. */
  *run(learning: Attempt, filling: Attempt, setup: number): Pausable<Interpretation | undefined> {
    const { meter, share } = this;
    for (let learned = 0, filled = 0; ;) {
      if (meter.isPauseDue()) yield;
      meter.checkLimit();
      const fills = Math.max(filled, setup) < share * learned;
      const before = meter.work.ticks();
      const { done, value } = (fills ? filling : learning).next();
      if (fills) filled += meter.work.ticks() - before;
      else learned += meter.work.ticks() - before;
      if (done !== true) continue;
      if (fills) this.share = Math.min(GREATEST_SHARE, Math.max(HOPEFUL_SHARE, 2 * share));
      // A size that is over before filling has got far says nothing against it.
      else if (filled > 2 * setup) this.share = Math.max(LEAST_SHARE, share / 4);
      return value;
    }
  }
}

/** Whether it has only equations, among a few operations. */
function isAlgebra({ signature, symbols }: Analysis): boolean {
  const operations = symbols.filter((symbol) => signature.arity(symbol) > 0);
  return operations.length <= MOST_OPERATIONS && !symbols.some((symbol) => signature.isPredicate(symbol));
}
