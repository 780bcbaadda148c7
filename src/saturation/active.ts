import { LiteralSelector, type SelectionFunction } from '../clause/literal-selection';
import { EqualityFactoring } from '../inference/generating/equality-factoring';
import { EqualityResolution } from '../inference/generating/equality-resolution';
import { Factoring } from '../inference/generating/factoring';
import { type KeptClause, type Side, ClauseState } from '../clause/kept-clause';
import { Resolution } from '../inference/generating/resolution';
import type { GeneratingRule } from '../inference/generating/rule';
import { SideTable } from '../inference/generating/sides';
import { Superposition } from '../inference/generating/superposition';
import type { InferenceContext } from '../inference/generating/context';
import type { Literal } from '../term/literal';

/** The active set: all generating rules, and the premises in their indexes. */
export class ActiveSet {
  readonly rules: readonly GeneratingRule[];
  readonly sides: SideTable;
  private readonly selector: LiteralSelector;

  constructor(
    private readonly context: InferenceContext,
    selection: SelectionFunction,
    hasEquations: boolean,
  ) {
    this.selector = new LiteralSelector(context.ordering, selection, (literal) => this.partnersOf(literal));
    this.sides = new SideTable(context.ordering);
    this.rules = [
      new EqualityResolution(context),
      ...(hasEquations ? [new Superposition(context), new EqualityFactoring(context)] : []),
      new Factoring(context),
      new Resolution(context),
    ];
  }

  prepare(premise: KeptClause): void {
    this.sides.prepare(premise, this.selector.eligible(premise.clause.literals));
  }

  /** Performs all inferences between a prepared premise and the active ones. */
  activate(premise: KeptClause): void {
    premise.state = ClauseState.Active;
    for (const rule of this.rules) if (premise.state === ClauseState.Active) rule.activate(premise);
  }

  /** For the set of support: makes a premise active without any inference. It meets later ones with all its literals. */
  addOutsideSupport(premise: KeptClause): void {
    this.sides.prepare(premise, [...premise.clause.literals.keys()], false);
    premise.state = ClauseState.Active;
    for (const rule of this.rules) rule.insert?.(premise);
  }

  deactivate(premise: KeptClause, standing: ClauseState.Retired | ClauseState.Removed): void {
    const wasActive = premise.state === ClauseState.Active;
    premise.state = standing;
    if (standing === ClauseState.Removed) this.context.redundancy.formulas.clear(premise);
    if (wasActive) this.kill(premise, premise.sides);
  }

  /** Retires the premise if its formula covers it, or else the orientations of its equations that it covers. */
  analyse(premise: KeptClause): void {
    const { redundancy } = this.context;
    if (redundancy.retires(premise)) return this.deactivate(premise, ClauseState.Retired);
    const dead = premise.sides.filter(
      ({ isDead, isOriented, term, other }) =>
        !isDead && !isOriented && redundancy.killsOrientation(premise, { greater: term, smaller: other }),
    );
    if (dead.length > 0) this.kill(premise, dead);
  }

  private partnersOf(literal: Literal): number {
    return this.rules.reduce((sum, rule) => sum + (rule.partnersOf?.(literal) ?? 0), 0);
  }

  private kill(premise: KeptClause, sides: readonly Side[]): void {
    for (const side of sides) side.isDead = true;
    for (const rule of this.rules) rule.dropDeadSides?.(premise);
  }
}
