/** Finds the proof or the model in a prover's output, in the object of `parc --json`, or in a bare list of formulas. */

import { CUT_SHORT, isCutShort, NUMBERS_COMMENT } from '../tptp/printer';
import type { SourceFile } from '../tptp/syntax';

export interface Output {
  /** The SZS statuses that the output claims. */
  readonly statuses: readonly string[];
  /** The text of the formulas, or a message that says why there are none to check. */
  readonly evidence: SourceFile | string;
  /** The SZS output form, such as `CNFRefutation`, if the output names one. */
  readonly form?: string;
}

export const NO_PROOF =
  'the output holds no proof in TSTP, which parc prints unless --no-proof or --proof-format is given';

const SATURATION =
  'the output holds a saturation, not a refutation or a finite model; prove with --audit to verify one';

export function readOutput(output: SourceFile): Output {
  return output.text.trimStart().startsWith('{') ? readJson(output) : readText(output);
}

/** Some releases of E start their comments with `#`. */
export function statusesIn(text: string): string[] {
  return [...text.matchAll(/^[%#]+[ \t]*SZS status[ \t]+(\S+)/gm)].map((match) => match[1]);
}

function readText({ path, text }: SourceFile): Output {
  const statuses = statusesIn(text);
  const starts = [...text.matchAll(/^[%#]+[ \t]*SZS output start[ \t]+(\S+).*/gm)];
  const hasStatement = /\b(cnf|fof|tff|tcf)\s*\(/.test(text);
  if (isCutShort(text)) return { statuses, evidence: `the output ${CUT_SHORT}` };
  if (starts.length === 0) return { statuses, evidence: hasStatement ? { path, text } : NO_PROOF };
  if (starts.length > 1) return { statuses, evidence: 'the output holds more than one SZS output section' };
  const [{ index, 0: heading, 1: form }] = starts;
  if (form === 'Saturation') return { statuses, evidence: SATURATION };
  if (!/Refutation$|^Proof$|^(Finite)?Model$/.test(form))
    return { statuses, evidence: `the output holds a ${form}, not a refutation or a finite model` };
  const start = index + heading.length;
  const length = text.slice(start).search(/^[%#]+[ \t]*SZS output end/m);
  if (length < 0) return { statuses, evidence: `the output ${CUT_SHORT}: it has no SZS output end line` };
  // Blank lines stand for what precedes the proof, so that a syntax error gets its true line number.
  const padding = text.slice(0, start).replace(/[^\n]/g, '');
  return { statuses, form, evidence: { path, text: padding + text.slice(start, start + length) } };
}

function readJson({ path, text }: SourceFile): Output {
  let answer: { status?: unknown; proof?: unknown; model?: unknown; saturation?: unknown };
  try {
    answer = JSON.parse(text) as typeof answer;
  } catch {
    return { statuses: [], evidence: 'the output is not valid JSON' };
  }
  const { status, model, proof, saturation } = answer;
  const statuses = status === undefined ? [] : [typeof status === 'string' ? status : JSON.stringify(status)];
  const body = typeof model === 'string' ? model : proof;
  if (typeof body !== 'string') return { statuses, evidence: typeof saturation === 'string' ? SATURATION : NO_PROOF };
  const inner = readText({ path, text: body });
  const found = { ...inner, statuses: [...statuses, ...inner.statuses] };
  if (body !== model) return found;
  // A model of a problem that has only numerals needs no formula.
  if (body.trim() === NUMBERS_COMMENT) return { ...found, form: 'Model', evidence: { path, text: body } };
  return { ...found, form: 'FiniteModel' };
}
