/** A refutation as a list of numbered steps, each with its reason. */

import type { ProofGraph } from './graph';
import type { Operators } from './operators';
import { claimWriter, reason } from './wording';
import { PAGE_WIDTH, wrap } from './wrap';

/** Where a reason starts, if its formula and the page leave it room. */
const REASON_COLUMN = 56;

export function numberedSteps(graph: ProofGraph, operators: Operators): string[] {
  const claim = claimWriter(graph, operators);
  const margin = `${graph.steps.length}. `.length;
  return graph.steps.flatMap((step) => {
    const lines = wrap(`${step.number}. `.padStart(margin), claim(step), margin + 2);
    const note = `[${reason(step)}]`;
    const column = Math.max(margin + 4, Math.min(REASON_COLUMN, PAGE_WIDTH - note.length));
    const last = `${lines.at(-1)}  `.padEnd(column) + note;
    if (last.length <= PAGE_WIDTH) return lines.with(-1, last);
    return [...lines, ...wrap(' '.repeat(column), note, column + 1)];
  });
}
