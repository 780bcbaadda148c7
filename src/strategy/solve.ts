import type { Clause } from '../clause/clause';
import type { Problem } from '../preprocess/problem';
import { axiomSelections } from '../preprocess/sine';
import { answersIn } from '../proof/answers';
import { describeInputs } from '../proof/input';
import { describeRefutation, inputsOf } from '../proof/refutation';
import { describeSaturation } from '../proof/saturation';
import { AuditCounts } from '../redundancy/audit/counts';
import { emptyStatistics, type Statistics } from '../saturation/statistics';
import type { TermBank } from '../term/bank';
import type { Answer, RunControl } from './answer';
import { type Attempt, attempt } from './attempt';
import { concludeAudit } from './audit';
import { formatStrategy, type Strategy } from './options';

/** The work spent on each selection of axioms before a wider one is tried. */
const WORK_PER_SELECTION = 200_000;

type Finding = Pick<Answer, 'status'> & Partial<Answer>;

export function solve(problem: Problem, strategy: Strategy, control: RunControl): Answer {
  const statistics = emptyStatistics();
  const counts = control.audit ? new AuditCounts() : undefined;
  const last = search(problem, strategy, control, statistics, counts);
  const finding = findingOf(problem, last, control.explain);
  const comments = [...(finding.comments ?? []), ...(counts ? [concludeAudit(problem, last, counts)] : [])];
  return { strategy: formatStrategy(strategy), usedAxioms: [], statistics, ...finding, comments };
}

/** Only a refutation counts from a selection of axioms. Any other result is that of the whole problem. */
function search(
  problem: Problem,
  strategy: Strategy,
  control: RunControl,
  statistics: Statistics,
  counts?: AuditCounts,
): Attempt {
  const { onProgress } = control;
  for (const chosen of axiomSelections(problem)) {
    const workLimit = Math.min(control.workLimit, statistics.work + WORK_PER_SELECTION);
    const narrow = attempt(problem, chosen, strategy, { statistics, workLimit, onProgress }, counts);
    if (narrow.result.kind === 'refuted') return narrow;
  }
  const all = problem.clauses.map((_, index) => index);
  return attempt(problem, all, strategy, { statistics, workLimit: control.workLimit, onProgress }, counts);
}

function findingOf(problem: Problem, { bank, result }: Attempt, explain: boolean): Finding {
  switch (result.kind) {
    case 'refuted':
      return refutation(problem, bank, result.emptyClause, explain);
    case 'saturated':
      return {
        status: problem.hasConjecture ? 'CounterSatisfiable' : 'Satisfiable',
        saturation: explain ? describeSaturation(problem, bank, result.clauses) : undefined,
      };
    case 'incomplete':
      return { status: 'GaveUp', comments: ['No inference is left, but some gave terms too large to keep.'] };
    case 'stopped':
      return { status: 'ResourceOut' };
  }
}

function refutation(problem: Problem, bank: TermBank, emptyClause: Clause, explain: boolean): Finding {
  const inputs = inputsOf(emptyClause);
  const isVacuous = problem.hasConjecture && !inputs.some((index) => problem.clauses[index].isGoal);
  const { text, usedAxioms } =
    explain || problem.isQuestion
      ? describeRefutation(problem, bank, emptyClause)
      : { text: undefined, usedAxioms: describeInputs(problem, inputs).usedAxioms };
  return {
    status: problem.hasConjecture ? 'Theorem' : 'Unsatisfiable',
    proof: explain ? text : undefined,
    answers: problem.isQuestion && text !== undefined ? answersIn(text) : undefined,
    usedAxioms,
    comments: isVacuous ? ['The axioms are contradictory: the proof does not use the conjecture.'] : [],
  };
}
