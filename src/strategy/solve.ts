import type { Contradiction } from '../clause/split';
import { flattenGoal } from '../preprocess/flatten';
import type { InputClause, Problem } from '../preprocess/problem';
import { axiomSelection, axiomSelections } from '../preprocess/sine';
import { answersIn } from '../proof/answers';
import { describeInputs } from '../proof/input';
import { describeRefutation, inputsOf } from '../proof/refutation';
import { describeSaturation } from '../proof/saturation';
import { AuditCounts } from '../redundancy/audit/counts';
import type { Loss } from '../saturation/control';
import { emptyStatistics, type Statistics } from '../saturation/statistics';
import type { TermBank } from '../term/bank';
import type { Answer, RunControl } from './answer';
import { type Attempt, attempt } from './attempt';
import { concludeAudit } from './audit';
import { formatStrategy, type Strategy } from './options';

/** The work spent on each selection of axioms before a wider one is tried. */
const WORK_PER_SELECTION = 200_000;

const LOSSES: Record<Loss, string> = {
  size: 'No inference is left, but some gave terms too large to keep.',
  strategy: 'No inference is left, but the strategy is incomplete.',
};

type Finding = Pick<Answer, 'status'> & Partial<Answer>;

export function solve(problem: Problem, strategy: Strategy, control: RunControl): Answer {
  const statistics = emptyStatistics();
  const counts = control.audit ? new AuditCounts() : undefined;
  const last = search(problem, strategy, control, statistics, counts);
  const finding = findingOf(last, control.explain);
  const comments = [...(finding.comments ?? []), ...(counts ? [concludeAudit(last, counts)] : [])];
  return { strategy: formatStrategy(strategy), usedAxioms: [], statistics, ...finding, comments };
}

/** Of the widening selections of axioms, only a refutation counts. */
function search(
  given: Problem,
  wanted: Strategy,
  control: RunControl,
  statistics: Statistics,
  counts?: AuditCounts,
): Attempt {
  // An answer to a question is read off one derivation, and should be in the user's terms.
  const strategy: Strategy = given.isQuestion ? { ...wanted, splitting: 'off', flatten: 'off' } : wanted;
  const problem = strategy.flatten === 'on' ? flattenGoal(given) : given;
  const { onProgress } = control;
  for (const chosen of strategy.axioms === 'widening' ? axiomSelections(problem) : []) {
    const workLimit = Math.min(control.workLimit, statistics.work + WORK_PER_SELECTION);
    const narrow = attempt(problem, chosen, strategy, { statistics, workLimit, onProgress }, counts);
    if (narrow.result.kind === 'refuted') return narrow;
  }
  const reach = { depth: strategy.depth, tolerance: strategy.tolerance / 100 };
  const chosen = strategy.axioms === 'near' ? axiomSelection(problem, reach) : [...problem.clauses.keys()];
  return attempt(problem, chosen, strategy, { statistics, workLimit: control.workLimit, onProgress }, counts);
}

function findingOf({ problem, bank, result }: Attempt, explain: boolean): Finding {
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
