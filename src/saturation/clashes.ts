/** The way of a conclusion of unit-resulting resolution, which has many premises, into the passive set and out again. */
import { union } from '../clause/assertions';
import { type KeptClause, ClauseState } from '../clause/kept-clause';
import { type Clash, UnitResultingResolution } from '../inference/generating/unit-resulting';
import type { Literal } from '../term/literal';
import type { SearchParts } from './conclusions';
import { Kind } from './passive';
import type { Statistics } from './statistics';

const TICKS_PER_CLASH = 100;

export class Clashes {
  readonly rule: UnitResultingResolution;
  private readonly byNumber: Clash[] = [];

  constructor(
    private readonly parts: SearchParts,
    private readonly statistics: Statistics,
  ) {
    this.rule = new UnitResultingResolution(parts.context.bank, (clash, literals) => this.add(clash, literals));
  }

  /** Builds the conclusion in an entry whose turn has come. With a premise, its assertions may have gone too. */
  admit(entry: number): KeptClause | undefined {
    const { passive, kept } = this.parts;
    const clash = this.byNumber[passive.second(entry)];
    if (premisesOf(clash).some(({ state }) => state === ClauseState.Removed)) return undefined;
    return kept.admit(this.rule.asClause(clash));
  }

  private add(clash: Clash, literals: readonly Literal[]): void {
    const { context, simplifier, evaluation, passive } = this.parts;
    const clauses = premisesOf(clash).map(({ clause }) => clause);
    this.statistics.generated++;
    context.bank.work.tick(TICKS_PER_CLASH);
    context.builder.startUntraced(clauses.map(({ assertions }) => assertions).reduce(union));
    for (const literal of literals) context.builder.literals.push(literal);
    if (!simplifier.simplifyCheaply()) return;
    const distance = Math.min(...clauses.map((clause) => clause.distance));
    evaluation.weigh(context.builder, distance, 1 + Math.max(...clauses.map((clause) => clause.generation)));
    passive.add(Kind.Clash, 0, this.byNumber.push(clash) - 1, 0, evaluation.weights);
  }
}

function premisesOf({ nucleus, steps }: Clash): KeptClause[] {
  return [nucleus, ...steps.map(({ unit }) => unit)];
}
