import type { Clause } from '../clause/clause';
import { keepHistory, keepTerms, storedForm } from '../clause/stored-form';
import { KeptClause } from '../clause/kept-clause';
import type { Simplifier } from '../inference/simplifying/simplifier';
import type { Ordering } from '../order/ordering';
import { Renaming } from '../term/renaming';
import { Finished } from './control';
import type { DependantTable } from '../splitting/dependants';
import type { Splitter } from '../splitting/splitter';

const TICKS_PER_ADMISSION = 1500;

export interface KeptSetListener {
  admitted(premise: KeptClause): void;
  /** The splitter has taken the place of the clause. */
  split(clause: Clause): void;
  removed(premise: KeptClause): void;
  /** The premise is the simplified form of one that was removed. */
  replaced(successor: KeptClause): void;
}

/** The clauses that exist as objects, active or waiting. They are kept simplified by each other. */
export class KeptSet {
  private readonly byId: KeptClause[] = [];
  private readonly present = new Map<Clause, KeptClause>();
  private readonly renaming: Renaming;

  constructor(
    private readonly ordering: Ordering,
    private readonly simplifier: Simplifier,
    private readonly splitter: Splitter,
    private readonly dependants: DependantTable,
    private readonly listener: KeptSetListener,
  ) {
    this.renaming = new Renaming(ordering.bank);
  }

  /** Also finds a premise that has been removed. */
  get(id: number): KeptClause {
    return this.byId[id];
  }

  premises(): KeptClause[] {
    return [...this.present.values()];
  }

  /**
   * Simplifies a clause and, if it survives and is not split, the others by it until none changes. The empty clause
   * without assertions ends the search.
   */
  admit(clause: Clause, isInput = false): KeptClause | undefined {
    const replacements: Clause[] = [];
    const premise = this.admitOne(clause, isInput, replacements);
    for (const replacement of replacements) {
      const successor = this.admitOne(replacement, false, replacements);
      if (successor !== undefined) this.listener.replaced(successor);
    }
    return premise;
  }

  /** Returns whether the premise was still there. */
  withdraw({ clause }: KeptClause): boolean {
    if (!this.present.delete(clause)) return false;
    this.simplifier.remove(clause);
    return true;
  }

  private admitOne(origin: Clause, isInput: boolean, replacements: Clause[]): KeptClause | undefined {
    const { ordering, simplifier, dependants } = this;
    const simplified = simplifier.simplify(origin, isInput);
    if (simplified?.literals.length === 0 && simplified.assertions.length === 0) {
      throw new Finished({ kind: 'refuted', contradiction: simplified });
    }
    if (dependants.isRevocable(origin.assertions, simplifier.assertionsUsed)) {
      dependants.freeze(keepTerms(ordering.bank, origin), simplifier.assertionsUsed);
    }
    if (simplified === undefined) return undefined;
    keepHistory(ordering.bank, origin, simplified);
    const clause = storedForm(ordering, this.renaming, simplified);
    if (this.splitter.takes(clause)) {
      this.listener.split(clause);
      return undefined;
    }
    ordering.bank.work.tick(TICKS_PER_ADMISSION);
    const premise = new KeptClause(clause, this.renaming.variableCount, this.byId.length);
    this.byId.push(premise);
    this.present.set(clause, premise);
    dependants.addPremise(premise);
    this.listener.admitted(premise);
    this.simplifyBy(clause, replacements);
    return premise;
  }

  private simplifyBy(clause: Clause, replacements: Clause[]): void {
    for (const { clause: other, replacement } of this.simplifier.add(clause)) {
      this.listener.removed(this.present.get(other) as KeptClause);
      this.present.delete(other);
      if (replacement !== undefined) replacements.push(replacement);
      // A clause that is its own replacement has yet to be rewritten, and `admitOne` freezes it then.
      if (replacement !== other && clause.assertions.length > 0) this.dependants.freeze(other, clause.assertions);
    }
  }
}
