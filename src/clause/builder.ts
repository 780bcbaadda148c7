import { IntStack } from '../term/ints';
import type { Literal } from '../term/literal';
import { type Assertions, NO_ASSERTIONS, union } from './assertions';
import { Clause, type Rewrite } from './clause';

const NO_CLAUSES: readonly Clause[] = [];

/**
 * The one mutable clause, in which conclusions are built and simplified. A fresh conclusion is only weighed, so its steps
 * are not recorded. A clause that may be kept is *traced*: each step on it makes a `Clause`, for the proof.
 */
export class ClauseBuilder {
  readonly literals = new IntStack<Literal>();
  /** While tracing, the clause as of the last step. */
  traced: Clause | undefined = undefined;
  /** The assertions of the clause at the start, and of all that have simplified it or shown it redundant since. */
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

  /** Notes that another clause was used to simplify this one, or to show it redundant. */
  relyOn({ assertions }: Clause): void {
    if (assertions.length > 0) this.assertions = union(this.assertions, assertions);
  }

  /** Notes that a rule has just changed the literals. */
  recordInference(rule: string, sidePremises = NO_CLAUSES, rewrites?: readonly Rewrite[]): void {
    for (let i = 0; i < sidePremises.length; i++) this.relyOn(sidePremises[i]);
    if (this.traced === undefined) return;
    const premises = [this.traced, ...sidePremises];
    this.traced = new Clause(this.literals.toArray(), { kind: 'simplification', rule, premises, rewrites });
  }
}
