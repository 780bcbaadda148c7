import type { GeneratingRuleName } from '../../clause/clause';
import { Family } from '../../term/term';
import type { Premise, Side } from './premise';
import type { GeneratingRule } from './rule';
import type { Workbench } from './workbench';

/** A rule with one premise, which acts on a literal that is maximal under the unifier unless it is selected. */
export abstract class UnaryRule implements GeneratingRule {
  abstract readonly name: GeneratingRuleName;
  readonly isUnary = true;

  constructor(protected readonly bench: Workbench) {}

  abstract activate(premise: Premise): void;

  abstract unify(side: Side, sameSide: Side, detail: number): boolean;

  abstract build(side: Side, sameSide: Side, detail: number): void;

  /** Performs the inference whose unifier has just been found. */
  protected perform(side: Side, detail: number): void {
    const { bench } = this;
    if (!bench.mayBeMaximal(side, Family.Plain, false)) return;
    if (!bench.redundancy.skips(this.name, side.premise, undefined, bench.conditions))
      bench.sink.conclude(this, side, side, detail);
  }
}
