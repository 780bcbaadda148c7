import { CUT_SHORT } from '../tptp/printer';
import type { Decision } from './evidence';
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
  const why = ending.message ?? ending.comments?.join(' ') ?? '';
  const remark = `The ${evidence ?? 'answer'} ${CUT_SHORT}, but the status holds. ${why}`
    .replace(/\s+/g, ' ')
    .trimEnd();
  return { remark, lastLine: `${evidence === 'proof' && proofFormat === 'dot' ? '// ' : ''}% ${remark}` };
}
