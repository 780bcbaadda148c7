/** What has to be undone or made up for when a component leaves the AVATAR model. docs/calculus.md has the cases. */

import { type Assertions, isSubset } from '../clause/assertions';
import type { Clause } from '../clause/clause';
import type { KeptClause } from '../clause/kept-clause';
import type { SatLiteral } from '../sat/clause';
import type { Splitter } from './splitter';

/** A clause that is redundant only under assertions that are not its own. It comes back when the first of them goes. */
export interface FrozenClause {
  readonly clause: Clause;
  isUnfrozen: boolean;
}

/** What depends on one assertion. */
export interface Dependants {
  /** The clauses that have it among their assertions. */
  readonly clauses: KeptClause[];
  /** The clauses that lack it, but have a disjunct in their redundancy formula that rests on it. */
  readonly formulas: KeptClause[];
  readonly frozen: FrozenClause[];
  /** The passive entries of frozen conclusions, which never became clauses. */
  readonly frozenEntries: number[];
}

/** The dependants of each assertion. In all methods, `used` are the assertions that a step has relied on. */
export class DependantTable {
  private readonly byAssertion = new Map<SatLiteral, Dependants>();

  constructor(private readonly splitter: Splitter) {}

  /** Whether a step on a clause with the assertions `own` may have to be undone while the clause stays. */
  isRevocable(own: Assertions, used: Assertions): boolean {
    return !isSubset(used, own) && used.some((literal) => this.isForeign(literal, own));
  }

  addClause(kept: KeptClause): void {
    for (const literal of kept.clause.assertions)
      if (!this.splitter.isPermanent(literal)) this.of(literal).clauses.push(kept);
  }

  addFormula(kept: KeptClause, used: Assertions): void {
    for (const literal of used) {
      if (!this.isForeign(literal, kept.clause.assertions)) continue;
      const { formulas } = this.of(literal);
      if (formulas.at(-1) !== kept) formulas.push(kept);
    }
  }

  /** The terms of the clause must have been kept. */
  freeze(clause: Clause, used: Assertions): void {
    const frozen = { clause, isUnfrozen: false };
    for (const literal of used) if (this.isForeign(literal, clause.assertions)) this.of(literal).frozen.push(frozen);
  }

  freezeEntry(entry: number, own: Assertions, used: Assertions): void {
    for (const literal of used) if (this.isForeign(literal, own)) this.of(literal).frozenEntries.push(entry);
  }

  /** Returns the dependants of a retracted assertion, and forgets them. */
  release(literal: SatLiteral): Dependants {
    const dependants = this.of(literal);
    this.byAssertion.delete(literal);
    return dependants;
  }

  private isForeign(literal: SatLiteral, own: Assertions): boolean {
    return !own.includes(literal) && !this.splitter.isPermanent(literal);
  }

  private of(literal: SatLiteral): Dependants {
    let dependants = this.byAssertion.get(literal);
    if (dependants === undefined)
      this.byAssertion.set(literal, (dependants = { clauses: [], formulas: [], frozen: [], frozenEntries: [] }));
    return dependants;
  }
}
