import { Audit } from '../audit/audit';
import type { AuditCounts } from '../audit/counts';
import { Kbo } from '../order/kbo';
import { Lpo } from '../order/lpo';
import { symbolOrder } from '../order/symbol-order';
import type { Problem } from '../preprocess/problem';
import { goalDistances } from '../preprocess/sine';
import { allOf } from '../redundancy/observer';
import { assemble } from '../saturation/assembly';
import type { Pausable, SearchControl, SearchResult } from '../saturation/control';
import { saturate } from '../saturation/given-clause-loop';
import type { Strategy } from '../settings/table';
import { TermBank } from '../term/bank';
import { Random } from '../term/random';
import { Trace } from '../trace/trace';

/** One search. The terms of its result lie in its bank. */
export interface FinishedSearch {
  readonly problem: Problem;
  readonly bank: TermBank;
  readonly result: SearchResult;
  readonly audit: Audit | undefined;
}

export interface Watchers {
  /** If these are given, the search is audited and adds to them. */
  readonly counts?: AuditCounts;
  readonly onTrace?: (line: string) => void;
}

/** Searches among the clauses at the indexes `chosen`. */
export function* searchAmong(
  problem: Problem,
  chosen: readonly number[],
  strategy: Strategy,
  control: SearchControl,
  { counts, onTrace }: Watchers = {},
): Pausable<FinishedSearch> {
  const clauses = chosen.map((index) => problem.clauses[index]);
  const schemes = { ...strategy, weights: strategy['symbol-weights'] };
  const { weights, precedence } = symbolOrder(problem.signature, clauses, schemes, problem.firstGoalName);
  const bank = new TermBank(problem.signature, weights);
  const ordering = strategy.ordering === 'kbo' ? new Kbo(bank, precedence) : new Lpo(bank, precedence);
  const audit = counts && new Audit(ordering, weights, counts, strategy.rewriting === 'ordered');
  onTrace?.(`search among ${chosen.length} of ${problem.clauses.length} clauses`);
  const observer = allOf(onTrace && new Trace(ordering, weights, onTrace), audit);
  const distances = strategy['distance-picks'] > 0 ? goalDistances(problem) : undefined;
  const input = chosen.map((index, i) => ({
    literals: clauses[i].literals,
    index,
    distance: distances?.[index] ?? Number(!clauses[i].isGoal),
  }));
  const ordered = strategy.seed === 0 ? input : new Random(strategy.seed).shuffled(input);
  const result = yield* saturate(assemble(ordering, ordered, strategy, { observer, ...control }));
  const isPartial = result.kind === 'saturated' && chosen.length < problem.clauses.length;
  return { problem, bank, result: isPartial ? { kind: 'incomplete', cause: 'strategy' } : result, audit };
}
