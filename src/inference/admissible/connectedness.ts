/**
 * Connectedness, after Buchberger, and Bachmair and Dershowitz: a superposition between unit equations is redundant if
 * a chain of equations joins the sides of its conclusion through terms below the peak, the side that was rewritten. The
 * steps may go up as well as down. As in Twee, they are found by rewriting under two opposite orders of the variables.
 */

import type { Assertions } from '../../clause/assertions';
import type { CompactInference } from '../../clause/inference';
import { isInPositiveUnitEquation } from '../../clause/kept-clause';
import { VariableOrder } from '../../order/variable-order';
import type { CriterionTest } from '../../redundancy/admissible-steps';
import type { RedundancyCriterion } from '../../redundancy/observer';
import { atomOf, leftSide, type Literal, rightSide } from '../../term/literal';
import { NO_TERM, type Term } from '../../term/term';
import { variablesIn } from '../../term/traversal';
import type { InferenceContext } from '../generating/context';
import type { RewriteRules } from '../simplifying/rewrite-rules';
import type { Simplifier } from '../simplifying/simplifier';
import { CaseRewriter } from './case-rewriter';

export class Connectedness implements CriterionTest {
  constructor(
    private readonly context: InferenceContext,
    private readonly rules: RewriteRules,
    private readonly simplifier: Simplifier,
  ) {}

  criterionFor(inference: CompactInference): RedundancyCriterion | undefined {
    const { rule, main, partner, position, assertions } = inference;
    if (!this.rules.hasUnoriented || rule.name !== 'superposition') return undefined;
    if (!isInPositiveUnitEquation(main) || !isInPositiveUnitEquation(partner)) return undefined;
    const { builder, unifier } = this.context;
    builder.startUntraced(assertions);
    rule.build(inference);
    if (!this.simplifier.simplifyImmediately() || builder.literals.length === 0) return undefined;
    // Nothing would bring the inference back if an assertion that its premises lack were retracted.
    if (builder.assertions !== assertions) return undefined;
    const isConnected = this.isConnected(builder.literals.at(0), unifier.apply(main.term), assertions);
    return isConnected ? { kind: 'connectedness', overlap: position as Term } : undefined;
  }

  /** Both sides of the equation are below the peak in the instances that matter. */
  private isConnected(equation: Literal, peak: Term, assertions: Assertions): boolean {
    const { bank, ordering } = this.context;
    const variables = [...variablesIn(bank, atomOf(equation))];
    if (variables.length < 2) return false;
    return [variables, variables.toReversed()].some((descending) => {
      const rewriter = new CaseRewriter(bank, this.rules, new VariableOrder(ordering, descending), assertions);
      const [left, right] = [leftSide(bank, equation), rightSide(bank, equation)].map((term) => {
        for (let next = rewriter.step(term); next !== NO_TERM; next = rewriter.step(term)) {
          if (!ordering.greater(peak, next) && !ordering.greater(term, next)) break;
          term = next;
        }
        return term;
      });
      return left === right;
    });
  }
}
