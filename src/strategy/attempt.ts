import { Kbo } from '../order/kbo';
import { symbolOrder } from '../order/symbol-order';
import type { Problem } from '../preprocess/problem';
import { Search, type SearchControl, type SearchResult } from '../saturation/search';
import type { SearchSettings } from '../saturation/settings';
import { WEIGHT_FUNCTIONS } from '../saturation/weights';
import { TermBank } from '../term/bank';
import type { Strategy } from './options';

/** One search. The terms of its result lie in its bank. */
export interface Attempt {
  readonly bank: TermBank;
  readonly result: SearchResult;
}

/** Searches among the clauses at the indexes `chosen`. */
export function attempt(
  problem: Problem,
  chosen: readonly number[],
  strategy: Strategy,
  control: SearchControl,
): Attempt {
  const clauses = chosen.map((index) => problem.clauses[index]);
  const { weights, precedence } = symbolOrder(problem.signature, clauses, strategy.precedence);
  const bank = new TermBank(problem.signature, weights);
  const search = new Search(new Kbo(bank, precedence), problem.clauses, chosen, settingsOf(strategy), control);
  return { bank, result: search.run() };
}

export function settingsOf(strategy: Strategy): SearchSettings {
  const { level, selection, simplification, age } = strategy;
  const weightQueues = (['size', 'goal', 'support'] as const)
    .filter((name) => strategy[name] > 0)
    .map((name) => ({ share: strategy[name], weight: WEIGHT_FUNCTIONS[name] }));
  return { level, selection, simplification, ageShare: age, weightQueues };
}
