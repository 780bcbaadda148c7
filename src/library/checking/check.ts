/** From a problem and an output to the checker's verdict. Of the library, only this folder may import the checker. */
import { checkEachGoal } from '../../check/goals';
import { checkProof } from '../../check/proof';
import type { Verdict } from '../../check/verdict';
import type { SourceFile } from '../../tptp/syntax';
import { type ProblemSource, readFirstOrder } from '../input';
import type { Outcome } from '../outcome';
import type * as Typed from './typed';

const HAS_ANSWERS = /^% SZS answers |"answers":\[/m;

export type CheckOutcome = Outcome<'VerifiedGood' | 'VerifiedBad' | 'NotVerified'>;

/** The output is read after the problem, so that a fault in the problem is the first to be reported. */
export async function checkOutput(
  source: ProblemSource,
  readOutput: () => SourceFile | Promise<SourceFile>,
  loadTyped: () => typeof Typed,
): Promise<CheckOutcome> {
  const input = await readFirstOrder(source);
  const typed = input ? undefined : await loadTyped().readTyped(source);
  const output = await readOutput();
  const verdict = typed
    ? checkEachGoal(typed.formulas, output, (formulas, part) =>
        loadTyped().checkTypedProof({ ...typed, formulas }, part),
      )
    : checkEachGoal(input?.statements ?? [], output, checkProof);
  const outcome = outcomeOf(verdict);
  if (!verdict.ok || !HAS_ANSWERS.test(output.text)) return outcome;
  return { ...outcome, comments: [...(outcome.comments ?? []), 'The answers to the question were not checked.'] };
}

function outcomeOf(verdict: Verdict): CheckOutcome {
  const [evidence, parts] = verdict.isModel ? ['model', 'Formulas'] : ['proof', 'Steps'];
  if (verdict.ok) {
    const comment =
      verdict.goals === undefined
        ? `The ${evidence} holds. ${parts} checked: ${verdict.steps}.`
        : `The evidence holds for each goal that was decided. Goals checked: ${verdict.goals}.`;
    return { status: 'VerifiedGood', comments: [comment] };
  }
  const { step, reason } = verdict;
  const where = step === undefined ? '' : ` at step ${step}`;
  return verdict.isUndecided
    ? { status: 'NotVerified', comments: [`parc cannot judge this${where}: ${reason}`], objection: { step, reason } }
    : { status: 'VerifiedBad', comments: [`The ${evidence} fails${where}: ${reason}`], objection: { step, reason } };
}
