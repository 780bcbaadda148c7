/** Running the trials that a pool lacks. They follow from the state alone, so an evaluation can be broken off anywhere. */
import { isAnswer } from '../status';
import type { ProblemTrials, Evaluator } from './evaluator';
import { missingTrials } from './limits';
import { type Candidate, currentPool, GRAIN, type TuningState } from './state';
import type { TrialResult } from './trials';

/** `onChange` is called whenever the state has more in it. */
export async function evaluate(
  state: TuningState,
  evaluator: Evaluator,
  onChange: () => void,
  signal: AbortSignal,
): Promise<void> {
  const pool = currentPool(state);
  const experiments = [...evaluator.available.keys()].flatMap((problem): ProblemTrials[] => {
    const trials = missingTrials(pool, state.problems[problem], problem);
    return trials.length > 0 ? [{ problem, trials }] : [];
  });
  await evaluator.run(
    experiments,
    ({ problem, trials }, { results }) => {
      trials.forEach((trial, i) => {
        const candidate = pool.find(({ spec }) => spec === trial.spec) as Candidate;
        candidate.results[problem] = encoded(results[i] ?? { ...trial, status: 'Error', work: trial.limit });
      });
      onChange();
    },
    signal,
  );
}

/** As the state holds it. */
export function encoded({ status, work, limit }: TrialResult): number {
  return isAnswer(status) ? Math.max(1, Math.ceil(work / GRAIN)) : -Math.ceil(limit / GRAIN);
}
