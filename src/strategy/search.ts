import { Audit } from '../audit/audit';
import type { AuditCounts } from '../audit/counts';
import { Kbo } from '../order/kbo';
import { Lpo } from '../order/lpo';
import { symbolOrder, type UserOrder } from '../order/symbol-order';
import { hintClauses } from '../preprocess/hints';
import type { Problem } from '../preprocess/problem';
import { goalDistances } from '../preprocess/sine';
import { clausesIn } from '../proof/refutation';
import { allOf } from '../redundancy/observer';
import { assemble } from '../saturation/assembly';
import type { Pausable, SearchControl, SearchResult } from '../saturation/control';
import { saturate } from '../saturation/given-clause-loop';
import { ExampleRecorder } from '../saturation/learned/examples';
import { hasUserOrder } from '../settings/overrides';
import type { Strategy } from '../settings/table';
import { parsePrecedence, parseWeights } from '../settings/user-order';
import { TermBank } from '../term/bank';
import { Random } from '../term/random';
import { plainName } from '../tptp/printer';
import { Trace } from '../trace/trace';
import type { RunControl } from './answer';
import type { Selection } from './axioms';

/** One search. The terms of its result lie in its bank. */
export interface FinishedSearch {
  readonly problem: Problem;
  readonly bank: TermBank;
  readonly result: SearchResult;
  readonly audit: Audit | undefined;
}

export interface Watchers extends Pick<RunControl, 'onTrace' | 'watch' | 'network' | 'onExamples'> {
  /** If these are given, the search is audited and adds to them. */
  readonly counts?: AuditCounts;
}

export function* searchAmong(
  problem: Problem,
  { chosen, isOrderedAsWhole = false }: Selection,
  strategy: Strategy,
  control: SearchControl,
  { counts, onTrace, watch, network, onExamples }: Watchers = {},
): Pausable<FinishedSearch> {
  const clauses = chosen.map((index) => problem.clauses[index]);
  const schemes = { ...strategy, weights: strategy['symbol-weights'], user: userOrder(problem, strategy) };
  const counted = isOrderedAsWhole ? problem.clauses : clauses;
  const { weights, precedence } = symbolOrder(problem.signature, counted, schemes, problem.firstGoalName);
  const bank = new TermBank(problem.signature, weights);
  const ordering = strategy.ordering === 'kbo' ? new Kbo(bank, precedence) : new Lpo(bank, precedence);
  const audit = counts && new Audit(ordering, weights, counts, strategy.rewriting === 'ordered');
  onTrace?.(`search among ${chosen.length} of ${problem.clauses.length} clauses`);
  const observer = allOf(onTrace && new Trace(ordering, weights, onTrace), audit);
  const recorder = onExamples && new ExampleRecorder(bank.work);
  const distances = recorder || needsDistances(strategy) ? goalDistances(problem) : undefined;
  const input = chosen.map((index, i) => ({
    literals: clauses[i].literals,
    index,
    distance: distances?.[index] ?? Number(!clauses[i].isGoal),
  }));
  const ordered = strategy.seed === 0 ? input : new Random(strategy.seed).shuffled(input);
  const guidance = { observer, hints: hintClauses(problem), onKept: watch?.(problem, bank) };
  const learning = { network, recorder, inputSymbols: problem.inputSymbols };
  const result = yield* saturate(assemble(ordering, ordered, strategy, { ...guidance, ...learning, ...control }));
  if (recorder && result.kind === 'refuted') onExamples(recorder.examples(clausesIn(result.contradiction)));
  const isPartial = result.kind === 'saturated' && chosen.length < problem.clauses.length;
  return { problem, bank, result: isPartial ? { kind: 'incomplete', cause: 'strategy' } : result, audit };
}

function needsDistances(strategy: Strategy): boolean {
  const picks = strategy['distance-picks'] + strategy['sine-age-picks'] + strategy['learned-picks'];
  return picks > 0 || strategy.layers === 'nearest' || strategy.layers === 'farthest';
}

function userOrder({ signature, inputSymbols, userSymbols }: Problem, strategy: Strategy): UserOrder | undefined {
  if (!hasUserOrder(strategy)) return undefined;
  const precedence = parsePrecedence(strategy['user-precedence']) as string[];
  const ranks = new Map(precedence.map((name, place) => [name, precedence.length - place]));
  const weights = parseWeights(strategy['user-weights']) as Map<string, number>;
  const names = signature.symbols.map(({ name }, symbol) =>
    symbol >= inputSymbols || signature.isInterpreted(symbol) ? undefined : (userSymbols?.nameOf ?? plainName)(name),
  );
  return {
    ranks: names.map((name) => (name === undefined ? 0 : (ranks.get(name) ?? 0))),
    weights: names.map((name) => (name === undefined ? undefined : weights.get(name))),
  };
}
