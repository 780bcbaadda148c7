/** The audit's own record of splitting: which components are in the AVATAR model, and what rests on each. */
import type { Assertions } from '../clause/assertions';
import type { AuditedClause } from './audited-clause';
import { fail } from './failure';
import type { PlainClause } from './plain/literals';
import { subsumes } from './plain/subsumption';
import type { Tools } from './tools';

interface AssertedComponent {
  readonly component: PlainClause;
  /** The clauses that have the assertion, or whose formulas rest on it. */
  readonly dependants: Set<AuditedClause>;
}

export class AvatarModel {
  private readonly asserted = new Map<number, AssertedComponent>();
  private readonly splits: { literals: PlainClause; assertions: Assertions }[] = [];

  constructor(private readonly tools: Tools) {}

  components(): PlainClause[] {
    return [...this.asserted.values()].map(({ component }) => component);
  }

  holds(assertions: Assertions): boolean {
    return assertions.every((assertion) => this.asserted.has(assertion));
  }

  /** Notes that the clause, or its formula, lasts only as long as these assertions. */
  addDependant(clause: AuditedClause, assertions: Assertions): void {
    for (const assertion of assertions) {
      const entry = this.asserted.get(assertion);
      if (entry === undefined) this.reject('rests on an assertion that is not in the AVATAR model', clause);
      entry.dependants.add(clause);
    }
  }

  addSplit(literals: PlainClause, assertions: Assertions): void {
    this.splits.push({ literals, assertions });
  }

  assert(assertion: number, component: PlainClause): void {
    if (!this.asserted.has(assertion)) this.asserted.set(assertion, { component, dependants: new Set() });
  }

  /** Skips, retirement and dead orientations all end with their clause, so it is enough that the dependants are gone. */
  retract(assertion: number): void {
    for (const clause of this.asserted.get(assertion)?.dependants ?? []) {
      if (!clause.isRemoved) this.reject('outlives an assertion that it rests on', clause);
      if (clause.assertions.includes(assertion)) clause.isRetracted = true;
    }
    this.asserted.delete(assertion);
  }

  /** Each split clause whose assertions hold must have a component in the model. An empty clause has none. */
  checkSplits(): void {
    const components = this.components();
    for (const { literals, assertions } of this.splits) {
      if (!this.holds(assertions) || components.some((component) => subsumes(component, literals))) continue;
      fail('a split clause has no component in the AVATAR model', { clause: this.tools.printer().clause(literals) });
    }
  }

  private reject(complaint: string, clause: AuditedClause): never {
    return fail(`a clause or its formula ${complaint}`, { clause: clause.describe(this.tools.printer()) });
  }
}
