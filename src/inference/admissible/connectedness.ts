/**
 * Connectedness, after Buchberger, and Bachmair and Dershowitz: a superposition between unit equations is redundant if
 * a chain of equations joins the sides of its conclusion through terms below the peak, the side that was rewritten. The
 * steps may go up as well as down. As in Twee, they are found by rewriting under two opposite orders of the variables.
 */
import type { Assertions } from '../../clause/assertions';
import type { Ordering } from '../../order/ordering';
import { VariableOrder } from '../../order/variable-order';
import { atomOf, leftSide, type Literal, rightSide } from '../../term/literal';
import { NO_TERM, type Term } from '../../term/term';
import { variablesIn } from '../../term/traversal';
import type { RewriteRules } from '../simplifying/rewrite-rules';
import { CaseRewriter } from './case-rewriter';

/** Both sides of the equation are below the peak in the instances that matter. */
export function isConnected(
  ordering: Ordering,
  rules: RewriteRules,
  equation: Literal,
  peak: Term,
  assertions: Assertions,
): boolean {
  const { bank } = ordering;
  const variables = [...variablesIn(bank, atomOf(equation))];
  if (variables.length < 2) return false;
  return [variables, variables.toReversed()].some((descending) => {
    const rewriter = new CaseRewriter(bank, rules, new VariableOrder(ordering, descending), assertions);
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
