/** The method of ground instances, from the clauses to an answer. */

import { type EvaluableClause, evaluableClauses } from '../instantiation/evaluable';
import { type InstantiationResult, InstantiationSearch } from '../instantiation/search';
import type { NumericStructure } from '../instantiation/structure';
import { withRemovedClauses } from '../preprocess/clausify';
import type { Problem } from '../preprocess/problem';
import { goalDistances } from '../preprocess/sine';
import { unfoldDefinitions } from '../preprocess/unfold';
import { modelLines } from '../proof/model';
import { describeNumericModel } from '../proof/numeric-model';
import { clauseSyntax } from '../proof/syntax';
import { numericTables } from '../proof/tables';
import { structureOf } from '../proof/to-structure';
import type { Pausable, SearchControl } from '../saturation/control';
import type { Strategy } from '../settings/table';
import { flatClause } from '../term/literal';
import { Random } from '../term/random';
import { formatFormula } from '../tptp/printer';
import { chosenClauses } from './axioms';
import { leftOut, type PartialAnswer, refutation, satisfiableAnswer } from './szs';

const NO_INSTANCE_LEFT =
  'No instance over the terms at hand is left, but that shows no model of the quantified formulas.';

/** With `seeksModel`, a model of the clauses is one of the user's problem. */
export function* instantiate(
  given: Problem,
  strategy: Strategy,
  control: SearchControl,
  seeksModel: boolean,
  onTrace?: (line: string) => void,
): Pausable<PartialAnswer> {
  const whole = seeksModel ? evaluableWhole(given) : undefined;
  const problem = whole?.problem ?? unfoldDefinitions(given, given.isQuestion ? 'off' : strategy.unfolding);
  const chosen = chosenClauses(problem, strategy);
  const distances = goalDistances(problem);
  const hasGoal = problem.clauses.some(({ isGoal }) => isGoal);
  const input = chosen.map((index) => ({
    literals: problem.clauses[index].literals,
    index,
    distance: hasGoal ? distances[index] : 0,
  }));
  const search: InstantiationSearch = new InstantiationSearch(
    problem,
    strategy,
    control,
    onTrace && {
      round: (literals, instances) => onTrace(`round: relevant literals ${literals}, instances ${instances}`),
      added({ literals }, generation) {
        const { formula } = clauseSyntax(search.bank.signature, flatClause(search.bank, literals));
        onTrace(`  generation ${generation}: ${formatFormula(formula)}`);
      },
    },
  );
  const result = yield* search.run(
    strategy.seed === 0 ? input : new Random(strategy.seed).shuffled(input),
    whole?.clauses,
  );
  if (result.kind === 'stopped') return { status: 'ResourceOut' };
  if (result.kind === 'refuted') return refutation(problem, search.bank, result.contradiction);
  return result.kind === 'model' ? modelAnswer(problem, result.structure) : gaveUp(result);
}

/** All clauses of the problem, if each can be evaluated in a model. */
function evaluableWhole(given: Problem): { problem: Problem; clauses: EvaluableClause[] } | undefined {
  const problem = evaluableClauses(given.signature, given.clauses) && withRemovedClauses(given);
  const clauses = problem && evaluableClauses(problem.signature, problem.clauses);
  return problem && clauses && { problem, clauses };
}

function modelAnswer(problem: Problem, structure: NumericStructure): PartialAnswer {
  return satisfiableAnswer(problem, {
    kind: 'model',
    model: (format) => describeNumericModel(problem, structure, format),
    lines: (format) => modelLines(describeNumericModel(problem, structure, format)),
    structure: (vocabulary) => structureOf(problem, numericTables(structure), vocabulary),
  });
}

function gaveUp({ isStuck, lost }: Extract<InstantiationResult, { kind: 'exhausted' }>): PartialAnswer {
  const stuck = 'No lemma about products is left, but they still have wrong values.';
  return { status: 'GaveUp', comments: [lost ? leftOut(lost) : isStuck ? stuck : NO_INSTANCE_LEFT] };
}
