/** From the result of a search to its SZS status and its evidence. */
import { ArithmeticTooLarge } from '../arithmetic/limits';
import type { Contradiction } from '../clause/split';
import { isNegatedConjecture } from '../preprocess/input-formulas';
import type { Problem } from '../preprocess/problem';
import { remarksOnSatisfiable } from '../preprocess/remarks';
import { answersIn } from '../proof/answers';
import type { Derivation } from '../proof/derivation';
import { stepsBehind, usedAxioms } from '../proof/input';
import { derivationOf, inputsOf } from '../proof/refutation';
import { describeSaturation } from '../proof/saturation';
import { tstpLines } from '../proof/tstp';
import type { Incompleteness } from '../saturation/control';
import type { TermBank } from '../term/bank';
import type { Answer, Evidence } from './answer';
import type { FinishedSearch } from './search';

export type PartialAnswer = Pick<Answer, 'status'> & Partial<Answer>;

export function answerOfSearch({ problem, bank, result }: FinishedSearch): PartialAnswer {
  switch (result.kind) {
    case 'refuted':
      return refutation(problem, bank, result.contradiction);
    case 'saturated':
      return satisfiableAnswer(problem, {
        kind: 'saturation',
        lines: () => describeSaturation(problem, bank, result.clauses),
      });
    case 'incomplete':
      return { status: 'GaveUp', comments: [leftOut(result.cause)] };
    case 'stopped':
      return { status: 'ResourceOut' };
  }
}

/** Why a search that has come to its end shows nothing. */
export function leftOut(cause: Incompleteness): string {
  if (cause === 'strategy') return 'No inference is left, but the strategy is incomplete.';
  if (cause === 'numbers')
    return 'No inference is left, but the saturation is no model: the rules do not define the numbers.';
  if (cause instanceof ArithmeticTooLarge) return `Some steps were left out, since ${cause.message}.`;
  return 'No inference is left, but some gave terms too large to keep.';
}

export function satisfiableAnswer({ hasConjecture, statements }: Problem, evidence: Evidence): PartialAnswer {
  const status = hasConjecture ? 'CounterSatisfiable' : 'Satisfiable';
  return { status, evidence, comments: remarksOnSatisfiable(statements) };
}

export function refutation(problem: Problem, bank: TermBank, contradiction: Contradiction): PartialAnswer {
  const inputs = inputsOf(contradiction);
  const derivation = (): Derivation => derivationOf(problem, bank, contradiction);
  const answers = problem.isQuestion ? () => answersIn(derivation()) : undefined;
  return {
    status: problem.hasConjecture ? 'Theorem' : 'Unsatisfiable',
    evidence: { kind: 'proof', derivation, exactDerivation: derivation, lines: () => tstpLines(derivation()), answers },
    usedAxioms: usedAxioms(problem, inputs),
    comments: remarksOnUnusedGoal(problem, inputs),
  };
}

function remarksOnUnusedGoal(problem: Problem, inputs: readonly number[]): string[] {
  const steps = stepsBehind(problem, inputs);
  if (steps.some(({ kind }) => kind === 'negation')) return [];
  const usesDenial = steps.some((step) => step.kind === 'input' && isNegatedConjecture(step.statement));
  const culprits = usesDenial ? 'The axioms and the formulas of role negated_conjecture' : 'The axioms';
  if (problem.hasConjecture) return [`${culprits} are contradictory: the proof does not use the conjecture.`];
  const ignoresDenial = !usesDenial && problem.statements.some(isNegatedConjecture);
  return ignoresDenial ? [`${culprits} are contradictory: the proof does not use the negated conjecture.`] : [];
}
