import { Kbo } from '../order/kbo';
import { symbolOrder } from '../order/symbol-order';
import type { Problem } from '../preprocess/problem';
import { Audit } from '../redundancy/audit/audit';
import type { AuditCounts } from '../redundancy/audit/counts';
import type { SearchControl, SearchResult } from '../saturation/control';
import { Search } from '../saturation/search';
import type { SearchSettings } from '../saturation/settings';
import { WEIGHT_FUNCTIONS } from '../saturation/weights';
import { TermBank } from '../term/bank';
import type { Strategy } from './options';

/** One search. The terms of its result lie in its bank. */
export interface Attempt {
  readonly bank: TermBank;
  readonly result: SearchResult;
  readonly audit: Audit | undefined;
}

/** Searches among the clauses at the indexes `chosen`. Given `counts`, it is audited and adds to them. */
export function attempt(
  problem: Problem,
  chosen: readonly number[],
  strategy: Strategy,
  control: SearchControl,
  counts?: AuditCounts,
): Attempt {
  const clauses = chosen.map((index) => problem.clauses[index]);
  const { weights, precedence } = symbolOrder(problem.signature, clauses, strategy.precedence);
  const bank = new TermBank(problem.signature, weights);
  const ordering = new Kbo(bank, precedence);
  const audit = counts && new Audit(ordering, weights, counts);
  const search = new Search(ordering, problem.clauses, chosen, settingsOf(strategy), { observer: audit, ...control });
  return { bank, result: search.run(), audit };
}

export function settingsOf(strategy: Strategy): SearchSettings {
  const { level, effort, selection, simplification, age } = strategy;
  const weightQueues = (['size', 'goal', 'support'] as const)
    .filter((name) => strategy[name] > 0)
    .map((name) => ({ share: strategy[name], weight: WEIGHT_FUNCTIONS[name] }));
  return { level, effort, selection, simplification, ageShare: age, weightQueues };
}
