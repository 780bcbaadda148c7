/**
 * An index for subsumption and subsumption resolution, in both directions.
 *
 * A clause has all the features of any clause that subsumes it. So, as in SAT preprocessors, a clause is *watched* under
 * just one of its features, the rarest, and a query for its subsumers walks the watch lists of its own features. A query
 * for the clauses that it subsumes walks the occurrence list of its rarest feature. Summaries then reject most of those
 * candidates before any literal is matched.
 */
import type { TermBank } from '../term/bank';
import { grown } from '../term/ints';
import type { Literal } from '../term/literal';
import { ClauseMatcher, inMatchingOrder, type MatchKinds, NO_MATCH, SUBSUMES } from './clause-matcher';
import { Features, mayMatch, Summary } from './features';

interface HasLiterals {
  readonly literals: readonly Literal[];
}

export interface Match<T> {
  readonly clause: T;
  /** The index of the literal that the more specific clause loses, or `SUBSUMES`. */
  readonly resolved: number;
}

const TICKS_PER_CANDIDATE = 2;

export class SubsumptionIndex<T extends HasLiterals> {
  /** By slot. A removed clause leaves its slot empty, and the slot leaves a list when a query next matches it there. */
  private readonly entries: ({ clause: T; ordered: Literal[] } | undefined)[] = [];
  private summaries: Int32Array = new Int32Array(16 * Summary.Count);
  private readonly slots = new Map<T, number>();
  private readonly watchers: (number[] | undefined)[];
  private readonly occurrences: (number[] | undefined)[];
  private readonly features: Features;
  private readonly matcher: ClauseMatcher;

  constructor(private readonly bank: TermBank) {
    this.features = new Features(bank);
    this.watchers = new Array<undefined>(this.features.count).fill(undefined);
    this.occurrences = new Array<undefined>(this.features.count).fill(undefined);
    this.matcher = new ClauseMatcher(bank);
  }

  /** The clause is not empty. Only `subsumedBy` finds a unit, since code trees retrieve those faster. */
  insert(clause: T): void {
    const { features } = this;
    const slot = this.entries.push({ clause, ordered: inMatchingOrder(this.bank, clause.literals) }) - 1;
    this.slots.set(clause, slot);
    features.compute(clause.literals);
    if ((slot + 1) * Summary.Count > this.summaries.length) this.summaries = grown(this.summaries, 0);
    this.summaries.set(features.summary, slot * Summary.Count);
    if (clause.literals.length > 1) (this.watchers[this.rarestFeature()] ??= []).push(slot);
    for (let i = 0; i < features.list.length; i++) (this.occurrences[features.list.at(i)] ??= []).push(slot);
  }

  remove(clause: T): void {
    const slot = this.slots.get(clause);
    if (slot !== undefined) this.entries[slot] = undefined;
    this.slots.delete(clause);
  }

  /** A clause that subsumes the query, or else one that resolves a literal of it away. */
  subsuming(literals: readonly Literal[], kinds?: MatchKinds): Match<T> | undefined {
    const { features, summaries } = this;
    features.compute(literals);
    let resolution: Match<T> | undefined;
    for (let f = 0; f < features.list.length; f++) {
      const slots = this.watchers[features.list.at(f)];
      if (slots === undefined) continue;
      this.bank.work.tick(TICKS_PER_CANDIDATE * slots.length);
      for (let i = 0; i < slots.length; i++) {
        if (!mayMatch(summaries, slots[i] * Summary.Count, features.summary, 0)) continue;
        const entry = this.entries[slots[i]];
        if (entry === undefined) {
          slots.splice(i--, 1);
          continue;
        }
        const resolved = this.matcher.match(entry.ordered, literals, kinds);
        if (resolved === SUBSUMES) return { clause: entry.clause, resolved };
        if (resolved !== NO_MATCH) resolution ??= { clause: entry.clause, resolved };
      }
    }
    return resolution;
  }

  /** The clauses that the query, which is not empty, subsumes or resolves a literal of. */
  subsumedBy(literals: readonly Literal[], kinds?: MatchKinds): Match<T>[] {
    const { features, summaries } = this;
    features.compute(literals);
    const ordered = inMatchingOrder(this.bank, literals);
    const slots = this.occurrences[this.rarestFeature()] ?? [];
    const found: Match<T>[] = [];
    this.bank.work.tick(TICKS_PER_CANDIDATE * slots.length);
    for (let i = 0; i < slots.length; i++) {
      if (!mayMatch(features.summary, 0, summaries, slots[i] * Summary.Count)) continue;
      const entry = this.entries[slots[i]];
      if (entry === undefined) {
        slots.splice(i--, 1);
        continue;
      }
      const resolved = this.matcher.match(ordered, entry.clause.literals, kinds);
      if (resolved !== NO_MATCH) found.push({ clause: entry.clause, resolved });
    }
    return found;
  }

  private rarestFeature(): number {
    const { list } = this.features;
    let rarest = list.at(0);
    for (let i = 1; i < list.length; i++) if (this.frequency(list.at(i)) <= this.frequency(rarest)) rarest = list.at(i);
    return rarest;
  }

  private frequency(feature: number): number {
    return this.occurrences[feature]?.length ?? 0;
  }
}
