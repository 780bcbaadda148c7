/** The record of a generating inference, which goes from its rule through the redundancy checks to the passive set. */

import type { Literal } from '../term/literal';
import { VariableBank } from '../term/term';
import { type Assertions, NO_ASSERTIONS, union } from './assertions';
import { Clause, FARTHEST, type History } from './clause';
import type { KeptClause, Side } from './kept-clause';

interface NamedRule {
  /** As proofs print it. */
  readonly name: string;
}

/** It has the history and the assertions that its conclusion will have. */
export class Inference<Rule extends NamedRule = NamedRule> implements History {
  readonly assertions: Assertions = NO_ASSERTIONS;
  readonly distance: number = FARTHEST;
  readonly generation: number = 1;

  constructor(
    readonly rule: Rule,
    readonly premises: readonly KeptClause[],
  ) {
    for (let i = 0; i < premises.length; i++) {
      const { assertions, distance, generation } = premises[i].clause;
      if (assertions.length > 0) this.assertions = union(this.assertions, assertions);
      if (distance < this.distance) this.distance = distance;
      if (generation >= this.generation) this.generation = generation + 1;
    }
  }

  concluding(literals: readonly Literal[]): Clause {
    const premises = this.premises.map(({ clause }) => clause);
    return new Clause(literals, { kind: 'generation', rule: this.rule.name, premises });
  }
}

/** A rule that can repeat an inference from its sides and its position. */
export interface CompactRule extends NamedRule {
  /** Finds the unifier. */
  unify(main: Side, partner: Side, position: number): boolean;
  /** Writes the conclusion under that unifier into the clause builder. */
  build(inference: CompactInference): void;
}

/**
 * An inference with one or two premises, which the passive set stores in 12 bytes in place of its conclusion. Nearly all
 * are of this kind.
 */
export class CompactInference extends Inference<CompactRule> {
  /** `main` is in the premise that is rewritten or has the negative literal. With one premise, it is `partner` too. */
  readonly partner: Side;

  constructor(
    rule: CompactRule,
    readonly main: Side,
    partner: Side | undefined,
    /** Where in the premises the rule applies. For superposition it is the subterm that is rewritten. */
    readonly position: number,
  ) {
    super(rule, partner === undefined ? [main.premise] : [main.premise, partner.premise]);
    this.partner = partner ?? main;
  }
}

/** The premises of a compact inference are apart: the main one has plain variables, and the partner renamed ones. */
export function variableBankAt(premiseIndex: number): VariableBank {
  return premiseIndex === 0 ? VariableBank.Plain : VariableBank.Renamed;
}
