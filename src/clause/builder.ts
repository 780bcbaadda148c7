import { IntStack } from '../term/ints';
import type { Literal } from '../term/literal';
import { type Assertions, NO_ASSERTIONS, union } from './assertions';
import { Clause, type Rewrite, type SimplifyingRuleName } from './clause';

/**
 * The clause being built and simplified. A fresh conclusion is only weighed, so it leaves no history and allocates
 * nothing. A clause that may become active is *traced*: each step on it makes a `Clause`.
 */
export class ClauseBuilder {
  readonly literals = new IntStack<Literal>();
  /** While tracing, the clause as of the last step. */
  traced: Clause | undefined = undefined;
  /** Those of the clause at the start, and of all that have simplified it or shown it redundant since. */
  assertions = NO_ASSERTIONS;

  startUntraced(assertions: Assertions): void {
    this.literals.clear();
    this.traced = undefined;
    this.assertions = assertions;
  }

  startTracing(clause: Clause): void {
    this.startUntraced(clause.assertions);
    for (const literal of clause.literals) this.literals.push(literal);
    this.traced = clause;
  }

  relyOn({ assertions }: Clause): void {
    if (assertions.length > 0) this.assertions = union(this.assertions, assertions);
  }

  /** Notes that the literals have just been changed by a rule. */
  step(rule: SimplifyingRuleName, sidePremise?: Clause, rewrites?: readonly Rewrite[]): void {
    if (sidePremise !== undefined) this.relyOn(sidePremise);
    if (this.traced === undefined) return;
    const premises = sidePremise === undefined ? [this.traced] : [this.traced, sidePremise];
    this.traced = new Clause(this.literals.toArray(), { rule, premises, rewrites });
  }

  /** As `step`, with any number of side premises. */
  stepBy(rule: SimplifyingRuleName, sidePremises: readonly Clause[]): void {
    for (const premise of sidePremises) this.relyOn(premise);
    if (this.traced === undefined) return;
    this.traced = new Clause(this.literals.toArray(), { rule, premises: [this.traced, ...sidePremises] });
  }
}
