/** What has to be undone or made up for when a component leaves the branch. docs/calculus.md has the cases. */
import { type Assertions, isSubset } from '../clause/assertions';
import type { Clause } from '../clause/clause';
import type { KeptClause } from '../clause/kept-clause';
import type { SatLiteral } from '../sat/clause';
import type { Splitter } from './splitter';

/** A clause that is redundant only under assertions that are not its own. It is thawed once. */
export interface Frozen {
  readonly clause: Clause;
  isThawed: boolean;
}

/** What the retraction of an assertion undoes. */
export interface Dependants {
  /** They have it among their assertions. */
  readonly premises: KeptClause[];
  /** They lack it, but a disjunct of theirs rests on it. */
  readonly constrained: KeptClause[];
  readonly frozen: Frozen[];
  /** The passive entries of conclusions that were deleted unseen, and are otherwise like frozen clauses. */
  readonly parked: number[];
}

/** The dependants of each assertion. The arguments `used` are all assertions that a step has relied on. */
export class DependantTable {
  private readonly byAssertion = new Map<SatLiteral, Dependants>();

  constructor(private readonly splitter: Splitter) {}

  /** Whether a step on a clause with the assertions `own` may have to be undone while the clause stays. */
  isRevocable(own: Assertions, used: Assertions): boolean {
    return !isSubset(used, own) && used.some((literal) => this.isForeign(literal, own));
  }

  addPremise(premise: KeptClause): void {
    for (const literal of premise.clause.assertions)
      if (!this.splitter.isPermanent(literal)) this.of(literal).premises.push(premise);
  }

  constrain(premise: KeptClause, used: Assertions): void {
    for (const literal of used) {
      if (!this.isForeign(literal, premise.clause.assertions)) continue;
      const { constrained } = this.of(literal);
      if (constrained.at(-1) !== premise) constrained.push(premise);
    }
  }

  /** The clause's terms are kept. */
  freeze(clause: Clause, used: Assertions): void {
    const frozen = { clause, isThawed: false };
    for (const literal of used) if (this.isForeign(literal, clause.assertions)) this.of(literal).frozen.push(frozen);
  }

  park(entry: number, own: Assertions, used: Assertions): void {
    for (const literal of used) if (this.isForeign(literal, own)) this.of(literal).parked.push(entry);
  }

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
      this.byAssertion.set(literal, (dependants = { premises: [], constrained: [], frozen: [], parked: [] }));
    return dependants;
  }
}
