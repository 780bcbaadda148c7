/** The search for a finite model, from the clauses to an answer. */

import { LARGEST_DOMAIN, ModelFinder, type ModelResult, type Observers } from '../model/finder';
import type { Problem } from '../preprocess/problem';
import { describeModel, modelLines } from '../proof/model';
import { finiteTables } from '../proof/tables';
import { structureOf } from '../proof/to-structure';
import type { Pausable, SearchControl } from '../saturation/control';
import { parseSizes, type SizeRange } from '../settings/sizes';
import type { Strategy } from '../settings/table';
import { type PartialAnswer, satisfiableAnswer } from './szs';

/** The problem has all its clauses: see `withRemovedClauses`. */
export function* findModel(
  problem: Problem,
  strategy: Strategy,
  control: SearchControl,
  observers: Observers,
): Pausable<PartialAnswer> {
  const { signature, booleanSort } = problem;
  const clauses = problem.clauses.map(({ literals }) => literals);
  const finder = new ModelFinder({ signature, clauses, booleanSort }, control, observers);
  return answerOfModelFinder(problem, yield* finder.run(parseSizes(strategy['model-sizes']) as SizeRange));
}

function answerOfModelFinder(problem: Problem, result: ModelResult): PartialAnswer {
  switch (result.kind) {
    case 'model':
      return satisfiableAnswer(problem, {
        kind: 'model',
        model: (format, typed) => describeModel(problem, result.interpretation, format, typed),
        lines: (format) => modelLines(describeModel(problem, result.interpretation, format)),
        structure: (vocabulary) => structureOf(problem, finiteTables(result.interpretation), vocabulary),
      });
    case 'exhausted':
      return { status: 'GaveUp', comments: ['No further size was asked for.'] };
    case 'too large': {
      const reason =
        result.size > LARGEST_DOMAIN
          ? `a domain has at most ${LARGEST_DOMAIN} elements`
          : 'its tables would be too large';
      return { status: 'GaveUp', comments: [`No model of size ${result.size} or more is sought: ${reason}.`] };
    }
    case 'stopped':
      return { status: 'ResourceOut' };
  }
}
