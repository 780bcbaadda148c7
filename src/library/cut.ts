import { cutLine, type Decision, remarkOnCut } from './evidence';
import type { Outcome } from './outcome';
import type { ProofFormat } from './task';

/** What the output says when a limit or a signal has interrupted the evidence for an answer. */
export interface Cut {
  readonly remark: string;
  /** The remark as a comment in the syntax of the evidence, to be its last line. */
  readonly lastLine: string;
}

/** The run ends with the status of its answer if all of the evidence was written, and then there is no cut. */
export function cutOf(
  answer: Outcome<string>,
  ending: Outcome<string>,
  evidence: Decision['evidence'],
  proofFormat: ProofFormat | undefined,
): Cut | undefined {
  if (ending.status === answer.status) return undefined;
  const remark = remarkOnCut(evidence, ending);
  return { remark, lastLine: cutLine(remark, evidence, proofFormat) };
}
