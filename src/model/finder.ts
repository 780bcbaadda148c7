/**
 * The search for a finite model, in ever larger domains as in MACE and Paradox. Unlike there, clauses are not flattened,
 * and an instance is encoded only once a candidate has made it false. It ends with a candidate that makes none false, so
 * a fault in the encoding or the solver can lose models but cannot invent one.
 */
import { Finished, type Pausable, type SearchControl } from '../saturation/control';
import { Meter } from '../saturation/meter';
import type { SizeRange } from '../settings/sizes';
import type { FlatLiteral } from '../term/flat';
import type { Signature, Sort, SymbolId } from '../term/signature';
import { WorkCounter } from '../term/work';
import { CounterexampleFinder } from './counterexamples';
import { countedSorts, domainsOfSize } from './domains';
import { Encoding } from './encoding';
import { cellCount, type Interpretation } from './interpretation';
import { breakSymmetry } from './symmetry';

/** In all tables together. */
const MOST_CELLS = 1 << 20;
export const LARGEST_DOMAIN = 128;
/** Of each clause. A few instances often settle the others. */
const INSTANCES_PER_ROUND = 3;

export type ModelResult =
  | { readonly kind: 'model'; readonly interpretation: Interpretation }
  /** All the sizes are ruled out. */
  | { readonly kind: 'exhausted' }
  /** Those before this one are, and its tables would not fit. */
  | { readonly kind: 'too large'; readonly size: number }
  | { readonly kind: 'stopped' };

export interface ClauseSet {
  readonly signature: Signature;
  readonly clauses: readonly (readonly FlatLiteral[])[];
  /** The sort of the Booleans as terms, if there is one. */
  readonly booleanSort?: Sort;
}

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
    const { work, observers } = this;
    const { signature, clauses, booleanSort } = this.input;
    try {
      const finders = clauses.map((literals) => new CounterexampleFinder(signature, literals, work));
      const functions = this.functionsByFrequency();
      const counted = countedSorts(signature, clauses, booleanSort);
      for (let size = least; size <= most; size++) {
        const domains = domainsOfSize(size, signature, counted, booleanSort);
        const cells = signature.symbols.reduce((sum, _, symbol) => sum + cellCount(signature, symbol, domains.base), 0);
        if (size > LARGEST_DOMAIN || cells > MOST_CELLS) return { kind: 'too large', size };
        // V8 takes the result of ** for a float, and a single float would slow the counter down in all later searches.
        work.tick(cells | 0);
        observers.onTrace?.(`search for a model of size ${size}`);
        const encoding = new Encoding(signature, domains, work);
        for (const sort of signature.sorts.keys()) breakSymmetry(encoding, signature, sort, functions);
        const interpretation = yield* this.refine(encoding, finders);
        if (interpretation !== undefined) return { kind: 'model', interpretation };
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

  private functionsByFrequency(): SymbolId[] {
    const { signature, clauses } = this.input;
    const occurrences = new Int32Array(signature.symbols.length);
    for (const { atom } of clauses.flat()) for (const code of atom) if (code >= 0) occurrences[code]++;
    return [...occurrences.keys()]
      .filter((symbol) => occurrences[symbol] > 0 && !signature.isPredicate(symbol))
      .sort((f, g) => occurrences[g] - occurrences[f]);
  }

  /** Adds what refutes each candidate, until one stands or none is left. */
  private *refine(encoding: Encoding, finders: readonly CounterexampleFinder[]): Pausable<Interpretation | undefined> {
    const { meter } = this;
    const { solver } = encoding;
    for (;;) {
      if (meter.isPauseDue()) yield;
      meter.checkLimit();
      const answer = solver.solve();
      if (answer === 'unsatisfiable') return undefined;
      if (answer === 'restarted') continue;
      const candidate = encoding.interpretation();
      const outsideDomains = encoding.outsideDomains(candidate);
      solver.backtrack(0);
      for (const clause of outsideDomains) encoding.add(clause);
      let isModel = outsideDomains.length === 0;
      for (const finder of finders) {
        for (const values of finder.falseInstances(candidate, INSTANCES_PER_ROUND)) {
          encoding.addInstance(finder.literals, finder.sorts, values);
          isModel = false;
        }
      }
      if (isModel) return candidate;
    }
  }
}
