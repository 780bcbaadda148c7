import { LiteralSelector, type SelectionFunction } from '../clause/selection';
import { EqualityFactoring } from '../inference/generating/equality-factoring';
import { EqualityResolution } from '../inference/generating/equality-resolution';
import { Factoring } from '../inference/generating/factoring';
import { type Premise, type Side, Standing } from '../inference/generating/premise';
import { Resolution } from '../inference/generating/resolution';
import type { GeneratingRule } from '../inference/generating/rule';
import { SideTable } from '../inference/generating/sides';
import { Superposition } from '../inference/generating/superposition';
import type { Workbench } from '../inference/generating/workbench';
import type { Literal } from '../term/literal';

/** The active set: all generating rules, and the premises in their indexes. */
export class ActiveSet {
  readonly rules: readonly GeneratingRule[];
  readonly sides: SideTable;
  private readonly selector: LiteralSelector;

  constructor(
    private readonly bench: Workbench,
    selection: SelectionFunction,
    hasEquations: boolean,
  ) {
    this.selector = new LiteralSelector(bench.ordering, selection, (literal) => this.partnersOf(literal));
    this.sides = new SideTable(bench.ordering);
    this.rules = [
      new EqualityResolution(bench),
      ...(hasEquations ? [new Superposition(bench), new EqualityFactoring(bench)] : []),
      new Factoring(bench),
      new Resolution(bench),
    ];
  }

  prepare(premise: Premise): void {
    this.sides.prepare(premise, this.selector.eligible(premise.clause.literals));
  }

  /** Performs all inferences between a prepared premise and the active ones. */
  activate(premise: Premise): void {
    premise.standing = Standing.Active;
    for (const rule of this.rules) if (premise.standing === Standing.Active) rule.activate(premise);
  }

  /** For the set of support: makes a premise active without any inference. It meets later ones with all its literals. */
  addOutsideSupport(premise: Premise): void {
    this.sides.prepare(premise, [...premise.clause.literals.keys()], false);
    premise.standing = Standing.Active;
    for (const rule of this.rules) rule.insert?.(premise);
  }

  deactivate(premise: Premise, standing: Standing.Retired | Standing.Removed): void {
    const wasActive = premise.standing === Standing.Active;
    premise.standing = standing;
    if (standing === Standing.Removed) this.bench.redundancy.formulas.clear(premise);
    if (wasActive) this.kill(premise, premise.sides);
  }

  /** Retires the premise if its formula covers it, or else the orientations of its equations that it covers. */
  analyse(premise: Premise): void {
    const { redundancy } = this.bench;
    if (redundancy.retires(premise)) return this.deactivate(premise, Standing.Retired);
    const dead = premise.sides.filter(
      ({ isDead, isOriented, term, other }) =>
        !isDead && !isOriented && redundancy.killsOrientation(premise, { greater: term, smaller: other }),
    );
    if (dead.length > 0) this.kill(premise, dead);
  }

  private partnersOf(literal: Literal): number {
    return this.rules.reduce((sum, rule) => sum + (rule.partnersOf?.(literal) ?? 0), 0);
  }

  private kill(premise: Premise, sides: readonly Side[]): void {
    for (const side of sides) side.isDead = true;
    for (const rule of this.rules) rule.dropDeadSides?.(premise);
  }
}
