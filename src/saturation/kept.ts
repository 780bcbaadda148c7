import { union } from '../clause/assertions';
import type { Clause } from '../clause/clause';
import { KeptClause } from '../clause/kept-clause';
import { persistHistory, persistTerms, storedForm } from '../clause/stored-form';
import type { InferenceContext } from '../inference/generating/context';
import type { Simplifier } from '../inference/simplifying/simplifier';
import type { DependantTable } from '../splitting/dependants';
import type { Splitter } from '../splitting/splitter';
import { Renaming } from '../term/renaming';
import type { ActiveSet } from './active';
import { Finished } from './control';
import type { Meter } from './meter';
import type { PassiveSet } from './passive';

const TICKS_PER_KEPT_CLAUSE = 1500;

/** The clauses that simplify each other: those that are active, retired, or waiting to become active. */
export class KeptSet {
  private readonly present = new Map<Clause, KeptClause>();
  private readonly renaming: Renaming;
  private nextId = 0;

  constructor(
    private readonly context: InferenceContext,
    private readonly simplifier: Simplifier,
    private readonly active: ActiveSet,
    private readonly passive: PassiveSet,
    private readonly splitter: Splitter,
    private readonly dependants: DependantTable,
    private readonly meter: Meter,
  ) {
    this.renaming = new Renaming(context.bank);
  }

  all(): KeptClause[] {
    return [...this.present.values()];
  }

  /** Simplifies a clause forward, splits or keeps it, and simplifies backward by it, as the loop does with a given clause. */
  admit(clause: Clause, isInput = false): KeptClause | undefined {
    const kept = this.keepIfNeeded(clause, isInput);
    if (kept !== undefined) this.simplifyBackward(kept);
    return kept;
  }

  /** Returns the simplified clause in stored form, unless it is redundant. The empty clause ends the search. */
  simplifyForward(clause: Clause, isInput = false): Clause | undefined {
    const { bank, ordering, builder } = this.context;
    const simplified = this.simplifier.simplifyForward(clause, isInput);
    if (simplified?.literals.length === 0 && simplified.assertions.length === 0)
      throw new Finished({ kind: 'refuted', contradiction: simplified });
    if (this.dependants.isRevocable(clause.assertions, builder.assertions))
      this.dependants.freeze(persistTerms(bank, clause), builder.assertions);
    if (simplified === undefined) return undefined;
    persistHistory(bank, clause, simplified);
    return storedForm(ordering, this.renaming, simplified);
  }

  /** Whether the SAT solver takes the place of a simplified clause. That uses up a pick, as a given clause does. */
  trySplit(clause: Clause): boolean {
    if (!this.splitter.trySplit(clause)) return false;
    this.passive.evaluation.noteSplit(clause);
    this.passive.learned?.noteSplit(clause);
    this.passive.queues.endTurn();
    this.meter.observer?.split(clause);
    return true;
  }

  /** Keeps the clause that `simplifyForward` has just returned. */
  add(clause: Clause): KeptClause {
    this.meter.work.tick(TICKS_PER_KEPT_CLAUSE);
    const kept = new KeptClause(clause, this.renaming.variableCount, this.nextId++);
    this.present.set(clause, kept);
    this.dependants.addClause(kept);
    this.passive.evaluation.noteKept(clause);
    kept.subsumesHint = this.passive.hints?.matchKept(clause) === true;
    this.meter.noteKept(kept);
    this.passive.deferral.assess(kept);
    this.passive.learned?.noteKept(kept);
    return kept;
  }

  /** Simplifies the other clauses by a new one, and then by what becomes of them, until none changes. */
  simplifyBackward(kept: KeptClause): void {
    const replacements: Clause[] = [];
    this.displaceBy(kept, replacements);
    for (const replacement of replacements) {
      const successor = this.keepIfNeeded(replacement, false);
      if (successor === undefined) continue;
      this.displaceBy(successor, replacements);
      this.passive.addWaiting(successor);
      this.meter.checkLimit();
    }
  }

  /** Removes a clause that splitting has made void. Returns whether it was still there. */
  withdraw(kept: KeptClause): boolean {
    if (!this.present.has(kept.clause)) return false;
    this.simplifier.remove(kept.clause);
    this.remove(kept);
    this.meter.observer?.withdrawn?.(kept);
    return true;
  }

  private keepIfNeeded(clause: Clause, isInput: boolean): KeptClause | undefined {
    const simplified = this.simplifyForward(clause, isInput);
    return simplified === undefined || this.trySplit(simplified) ? undefined : this.add(simplified);
  }

  private displaceBy({ clause }: KeptClause, replacements: Clause[]): void {
    for (const { clause: other, replacement } of this.simplifier.simplifyBackward(clause)) {
      const displaced = this.present.get(other) as KeptClause;
      this.remove(displaced);
      this.meter.observer?.simplifiedAway(displaced);
      if (replacement !== undefined) replacements.push(replacement);
      // If the clause comes back unchanged, forward simplification will rewrite it and freeze it.
      if (replacement === other) continue;
      this.dependants.freeze(other, union(clause.assertions, replacement?.assertions ?? clause.assertions));
    }
  }

  private remove(kept: KeptClause): void {
    this.present.delete(kept.clause);
    this.active.remove(kept);
    this.passive.evaluation.noteRemoved(kept.clause);
  }
}
