import type { GeneratingRuleName } from '../../clause/clause';
import { VariableBank } from '../../term/term';
import type { KeptClause, Side } from '../../clause/kept-clause';
import type { GeneratingRule } from './rule';
import type { InferenceContext } from './context';

/** A rule with one premise, which acts on a literal that is maximal under the unifier unless it is selected. */
export abstract class UnaryRule implements GeneratingRule {
  abstract readonly name: GeneratingRuleName;
  readonly isUnary = true;

  constructor(protected readonly context: InferenceContext) {}

  abstract activate(premise: KeptClause): void;

  abstract unify(side: Side, sameSide: Side, position: number): boolean;

  abstract build(side: Side, sameSide: Side, position: number): void;

  /** Performs the inference whose unifier has just been found. */
  protected perform(side: Side, position: number): void {
    const { context } = this;
    if (!context.mayBeMaximal(side, VariableBank.Plain, false)) return;
    if (!context.redundancy.skips(this.name, side.premise, undefined, context.conditions))
      context.sink.conclude(this, side, side, position);
  }
}
