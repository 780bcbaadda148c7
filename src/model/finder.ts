/**
 * The search for a finite model, size by size. A model counts only once every clause has been evaluated in it, so a fault
 * in either kind of search can lose models but cannot invent one.
 */
import { Finished, type Pausable, type SearchControl } from '../saturation/control';
import { Meter } from '../saturation/meter';
import type { SizeRange } from '../settings/sizes';
import { WorkCounter } from '../term/work';
import { analyse, type ClauseSet } from './analysis';
import { countedSorts, domainsOfSize } from './domains';
import { FillingCost } from './filling/cost';
import { searchByFilling } from './filling/search';
import { type Interpretation, totalCellCount } from './interpretation';
import { searchByLearning } from './learning/search';
import { Race } from './race';

/** In all tables together. */
const MOST_CELLS = 1 << 20;
export const LARGEST_DOMAIN = 128;

export type ModelResult =
  | { readonly kind: 'model'; readonly interpretation: Interpretation }
  /** All the sizes are ruled out. */
  | { readonly kind: 'exhausted' }
  /** Those before this one are, and its tables would not fit. */
  | { readonly kind: 'too large'; readonly size: number }
  | { readonly kind: 'stopped' };

export interface Observers {
  readonly onTrace?: (line: string) => void;
  readonly onRuledOut?: (size: number) => void;
}

export class ModelFinder {
  private readonly work = new WorkCounter();
  private readonly meter: Meter;

  constructor(
    private readonly input: ClauseSet,
    control: SearchControl,
    private readonly observers: Observers,
  ) {
    this.meter = new Meter(this.work, control);
  }

  *run({ least, most }: SizeRange): Pausable<ModelResult> {
    const { input, work, observers } = this;
    const { signature, clauses, booleanSort } = input;
    try {
      const analysis = analyse(input, work);
      const counted = countedSorts(signature, clauses, booleanSort);
      const fillingCost = new FillingCost(input);
      const race = new Race(analysis, this.meter);
      for (let size = least; size <= most; size++) {
        const domains = domainsOfSize(size, signature, counted, booleanSort);
        const cells = totalCellCount(signature, domains.base);
        if (size > LARGEST_DOMAIN || cells > MOST_CELLS) return { kind: 'too large', size };
        observers.onTrace?.(`search for a model of size ${size}`);
        if (size >= analysis.distinct.length) {
          // V8 takes the result of ** for a float, and a single float would slow the counter down in all later searches.
          work.tick(cells | 0);
          const interpretation = yield* race.run(
            searchByLearning(analysis, domains, work),
            searchByFilling(analysis, domains, work),
            fillingCost.at(domains),
          );
          if (interpretation !== undefined) return { kind: 'model', interpretation };
        }
        observers.onRuledOut?.(size);
      }
      return { kind: 'exhausted' };
    } catch (error) {
      if (error instanceof Finished) return { kind: 'stopped' };
      throw error;
    } finally {
      this.meter.stop();
    }
  }
}
