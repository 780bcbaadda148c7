import { checkProof } from '../../src/check/proof';
import { checkTypedProof } from '../../src/check/typed/proof';
import { readFirstOrder } from '../../src/library/input';
import { readInput } from '../../src/library/prepare';
import * as typed from '../../src/library/translate';
import { readTyped } from '../../src/library/typed-input';
import { renderProof } from '../../src/render/render';
import { parseStrategy } from '../../src/settings/spec';
import { textOf } from '../../src/strategy/answer';
import { slicesFor } from '../../src/strategy/schedule/choice';
import { solve, solveBySchedule } from '../../src/strategy/solve';

/** The content tells TPTP from SMT-LIB. */
export const sourceOf = (text, path = 'problem') => ({ file: { path, text }, resolve: async () => undefined });

/** Without a SPEC, by the schedule. */
export async function answerTo(text, spec?, workLimit = 300_000) {
  const task = (await readInput(sourceOf(text), () => typed)).task();
  const control = { workLimit, audit: false };
  return spec
    ? solve(task, parseStrategy(spec), control)
    : solveBySchedule(task, slicesFor(task, { levelFlags: [] }), control);
}

export function outputOf(answer, modelFormat?) {
  const { proof, model } = textOf(answer, modelFormat);
  return `% SZS status ${answer.status} for problem\n${proof ?? model}\n`;
}

export async function verdictOn(text, output) {
  const [source, file] = [sourceOf(text), { path: 'output', text: output }];
  const statements = (await readFirstOrder(source))?.statements;
  return statements ? checkProof(statements, file) : checkTypedProof(await readTyped(source), file);
}

export const readableProof = (answer) => renderProof(answer.evidence.derivation(), 'text');

/** The status and the message with which the text is refused. */
export async function refusalOf(text, path?) {
  try {
    (await readInput(sourceOf(text, path), () => typed)).task();
  } catch (error) {
    return `${error.status} ${error.message}`;
  }
  return 'accepted';
}
