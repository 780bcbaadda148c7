/** The one place where a saturation's preprocessing is chosen from its settings. */

import { eliminateBlockedClauses } from '../preprocess/blocked-clauses';
import { instantiateBooleans } from '../preprocess/booleans';
import { instantiateDomains } from '../preprocess/domains';
import { splitClauses } from '../preprocess/general-splitting';
import { flattenGoal } from '../preprocess/goal-flattening';
import { guessGoal } from '../preprocess/goal-guessing';
import { eliminatePredicates } from '../preprocess/predicate-elimination';
import type { Problem } from '../preprocess/problem';
import { unfoldDefinitions } from '../preprocess/unfold';
import { hasUserOrder } from '../settings/overrides';
import type { Strategy } from '../settings/table';
import { WorkCounter } from '../term/work';

/** The clauses on which the strategy searches. Unfolding is rewriting, so it goes when that does. */
export function prepared(given: Problem, strategy: Strategy, work = new WorkCounter()): Problem {
  const unfolds = strategy.simplification === 'full' && !hasUserOrder(strategy);
  let problem = strategy['guess-goal'] === 'on' ? guessGoal(given) : given;
  problem = unfoldDefinitions(problem, unfolds ? strategy.unfolding : 'off', work);
  // The answer to a question should be in the user's terms.
  if (!problem.isQuestion) problem = reshaped(problem, strategy, work);
  return instantiateDomains(instantiateBooleans(flattenGoal(problem, strategy.flatten)));
}

function reshaped(problem: Problem, strategy: Strategy, work: WorkCounter): Problem {
  if (strategy['blocked-clauses'] === 'on') problem = eliminateBlockedClauses(problem, work);
  problem = eliminatePredicates(problem, strategy['predicate-elimination'], work);
  return strategy['general-splitting'] === 'on' ? splitClauses(problem, work) : problem;
}
