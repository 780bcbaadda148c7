import type { ClauseBuilder } from '../../clause/builder';
import type { Clause } from '../../clause/clause';
import { TermTooLarge } from '../../term/bank';
import { type BackwardSimplification, type ClauseIndex, type Displace, type ForwardSimplification, Next } from './rule';

/** Each list is tried in order. */
export interface SimplificationLists {
  /** Applied to input clauses before all others. */
  readonly input: readonly ForwardSimplification[];
  /** Applied to every conclusion as soon as it is built, so they have to be cheap. */
  readonly immediate: readonly ForwardSimplification[];
  /** Applied, after the immediate ones, to a clause that is about to be kept. */
  readonly forward: readonly ForwardSimplification[];
  readonly backward: readonly BackwardSimplification[];
  /** Whether a kept clause subsumes a new one. It is needed only while some forward subsumption is off. */
  readonly subsumes?: (kept: Clause, clause: Clause) => boolean;
}

/** A kept clause that a new one has made redundant, and what takes its place. */
export interface Displaced {
  readonly clause: Clause;
  readonly replacement: Clause | undefined;
}

type Simplify = ForwardSimplification['simplify'];

/** V8 looks a method up slowly at a call that meets many classes, so each is looked up once. */
function bound(rule: ForwardSimplification): Simplify {
  return rule.simplify.bind(rule);
}

/** Applies the simplification rules, and keeps their indexes up to date. */
export class Simplifier {
  private readonly indexes: readonly ClauseIndex[];
  private readonly input: readonly Simplify[];
  private readonly immediate: readonly Simplify[];
  private readonly full: readonly Simplify[];

  constructor(
    private readonly builder: ClauseBuilder,
    private readonly lists: SimplificationLists,
  ) {
    const { input, immediate, forward, backward } = lists;
    const rules = [...backward, ...forward, ...immediate, ...input];
    this.indexes = [...new Set(rules.flatMap(({ indexes = [] }) => indexes))];
    this.input = input.map(bound);
    this.immediate = immediate.map(bound);
    this.full = [...this.immediate, ...forward.map(bound)];
  }

  /** Simplifies the clause in the builder. Returns `false` if it is redundant. */
  simplifyImmediately(): boolean {
    return this.applyAll(this.immediate);
  }

  /** Returns nothing if the clause is redundant. Afterwards the builder has the assertions of all clauses that were used. */
  simplifyForward(clause: Clause, isInput = false): Clause | undefined {
    this.builder.startTracing(clause);
    if (isInput && !this.applyAll(this.input)) return undefined;
    return this.applyAll(this.full) ? this.builder.traced : undefined;
  }

  /** Takes the clauses that a new one makes redundant out of the indexes, and puts the new one in. */
  simplifyBackward(clause: Clause): Displaced[] {
    const displaced: Displaced[] = [];
    const displace: Displace = (kept, replacement) => {
      // If variants could displace each other for ever, their conclusions would all be orphans and the search unfair.
      if (this.lists.subsumes?.(kept, clause) === true) return;
      this.remove(kept);
      displaced.push({ clause: kept, replacement: replacement && (unlessTooLarge(replacement) ?? kept) });
    };
    for (const rule of this.lists.backward) unlessTooLarge(() => rule.simplifyBy(clause, displace));
    for (const index of this.indexes) index.insert(clause);
    return displaced;
  }

  remove(clause: Clause): void {
    for (const index of this.indexes) index.remove?.(clause);
  }

  retract(clause: Clause): void {
    for (const index of this.indexes) index.retract?.(clause);
  }

  private applyAll(rules: readonly Simplify[]): boolean {
    for (let i = 0; i < rules.length;) {
      const next = rules[i](this.builder);
      if (next === Next.Delete) return false;
      i = next === Next.Restart ? 0 : i + 1;
    }
    return true;
  }
}

/** A backward simplification that builds too large a term is left out, so that the indexes stay in step with the clauses. */
function unlessTooLarge<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof TermTooLarge) return undefined;
    throw error;
  }
}
