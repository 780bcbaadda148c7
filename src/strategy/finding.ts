/** From the result of a search to the answer. */
import type { Contradiction } from '../clause/split';
import type { InputClause, Problem } from '../preprocess/problem';
import { answersIn } from '../proof/answers';
import { describeInputs } from '../proof/input';
import { describeRefutation, inputsOf } from '../proof/refutation';
import { describeSaturation } from '../proof/saturation';
import type { Loss } from '../saturation/control';
import type { TermBank } from '../term/bank';
import type { Answer } from './answer';
import type { Attempt } from './attempt';

const LOSSES: Record<Loss, string> = {
  size: 'No inference is left, but some gave terms too large to keep.',
  strategy: 'No inference is left, but the strategy is incomplete.',
};

type Finding = Pick<Answer, 'status'> & Partial<Answer>;

export function findingOf({ problem, bank, result }: Attempt, explain: boolean): Finding {
  switch (result.kind) {
    case 'refuted':
      return refutation(problem, bank, result.contradiction, explain);
    case 'saturated':
      return {
        status: problem.hasConjecture ? 'CounterSatisfiable' : 'Satisfiable',
        saturation: explain ? describeSaturation(problem, bank, result.clauses) : undefined,
      };
    case 'incomplete':
      return { status: 'GaveUp', comments: [LOSSES[result.loss]] };
    case 'stopped':
      return { status: 'ResourceOut' };
  }
}

function refutation(problem: Problem, bank: TermBank, contradiction: Contradiction, explain: boolean): Finding {
  const inputs = inputsOf(contradiction);
  const statesGoal = ({ isGoal, origin }: InputClause): boolean =>
    isGoal && !(origin.kind === 'formula' && origin.rule === 'definition');
  const isVacuous = problem.hasConjecture && !inputs.some((index) => statesGoal(problem.clauses[index]));
  const { text, usedAxioms } =
    explain || problem.isQuestion
      ? describeRefutation(problem, bank, contradiction)
      : { text: undefined, usedAxioms: describeInputs(problem, inputs).usedAxioms };
  return {
    status: problem.hasConjecture ? 'Theorem' : 'Unsatisfiable',
    proof: explain ? text : undefined,
    answers: problem.isQuestion && text !== undefined ? answersIn(text) : undefined,
    usedAxioms,
    comments: isVacuous ? ['The axioms are contradictory: the proof does not use the conjecture.'] : [],
  };
}
