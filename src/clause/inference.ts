/** The record of a generating inference, which goes from its rule through the redundancy checks to the passive set. */

import type { Literal } from '../term/literal';
import { VariableBank } from '../term/term';
import { type Assertions, NO_ASSERTIONS, union } from './assertions';
import { Clause, type History } from './clause';
import type { KeptClause, Side } from './kept-clause';

interface NamedRule {
  /** As proofs print it. */
  readonly name: string;
}

/** An inference has the history and the assertions that its conclusion will have. */
export interface Inference<Rule extends NamedRule = NamedRule> extends History {
  readonly rule: Rule;
  readonly premises: readonly KeptClause[];
  readonly assertions: Assertions;
}

/** With any number of premises. */
export function inferenceOf<Rule extends NamedRule>(rule: Rule, premises: readonly KeptClause[]): Inference<Rule> {
  const { assertions, distance, generation, age } = conclusionOf({ rule, premises }, []);
  return { rule, premises, assertions, distance, generation, age };
}

export function conclusionOf(
  { rule, premises }: Pick<Inference, 'rule' | 'premises'>,
  literals: readonly Literal[],
): Clause {
  return new Clause(literals, { kind: 'generation', rule: rule.name, premises: premises.map(({ clause }) => clause) });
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
 * are of this kind, so a search fills one record again and again, and nothing may hold on to it.
 */
export class CompactInference implements Inference<CompactRule> {
  rule!: CompactRule;
  /** It is in the premise that is rewritten, or has the negative literal. */
  main!: Side;
  /** With one premise, this is `main` again. */
  partner!: Side;
  /** Where in the premises the rule applies. For superposition it is the subterm that is rewritten. */
  position = 0;
  premises!: readonly KeptClause[];
  assertions = NO_ASSERTIONS;
  distance = 0;
  generation = 0;
  age = 0;
  private readonly onePremise: KeptClause[] = [];
  private readonly twoPremises: KeptClause[] = [];

  set(rule: CompactRule, main: Side, partner: Side | undefined, position: number): this {
    this.rule = rule;
    this.main = main;
    this.partner = partner ?? main;
    this.position = position;
    const premises = partner === undefined ? this.onePremise : this.twoPremises;
    premises[0] = main.premise;
    if (partner !== undefined) premises[1] = partner.premise;
    this.premises = premises;
    const first = main.premise.clause;
    const second = this.partner.premise.clause;
    this.assertions = union(first.assertions, second.assertions);
    this.distance = Math.min(first.distance, second.distance);
    this.generation = 1 + Math.max(first.generation, second.generation);
    this.age = 1 + Math.max(first.age, second.age);
    return this;
  }
}

/** The premises of a compact inference are apart: the main one has plain variables, and the partner renamed ones. */
export function variableBankAt(premiseIndex: number): VariableBank {
  return premiseIndex === 0 ? VariableBank.Plain : VariableBank.Renamed;
}
