/** parc on one text: each strategy in process, with its evidence written, checked and rendered. */
import { AuditFailure } from '../../../src/audit/failure';
import { checkProof } from '../../../src/check/proof';
import { OPEN_QUANTIFIER } from '../../../src/check/typed/model';
import { checkTypedProof } from '../../../src/check/typed/proof';
import type { Verdict as CheckerVerdict } from '../../../src/check/verdict';
import { type ProblemSource, readFirstOrder } from '../../../src/library/input';
import { readInput } from '../../../src/library/prepare';
import * as typed from '../../../src/library/translate';
import { readTyped } from '../../../src/library/typed-input';
import { MODEL_FORMATS } from '../../../src/proof/model-formats';
import { renderProof } from '../../../src/render/render';
import { parseStrategy } from '../../../src/settings/spec';
import { type Answer, type EvidenceKind, type RunControl, textOf } from '../../../src/strategy/answer';
import { slicesFor } from '../../../src/strategy/schedule/choice';
import { solve, solveBySchedule } from '../../../src/strategy/solve';
import { InputFault } from '../../../src/tptp/error';
import { NUMBERS_COMMENT } from '../../../src/tptp/printer';
import type { Verdict } from './queries';

/** In place of a SPEC. */
export const SCHEDULE = 'the schedule';

export interface Fault {
  readonly kind: 'refusal' | 'crash' | 'audit' | 'evidence' | 'rendering' | 'disagreement' | 'mutant';
  readonly strategy: string;
  readonly message: string;
}

export interface Run {
  readonly strategy: string;
  /** On the axioms with the conjecture denied. */
  readonly verdict?: Verdict;
  readonly evidence?: EvidenceKind;
  /** The output with the proof, if the checker verified it. */
  readonly proof?: string;
  /** Set if the checker could not settle a quantifier over numbers in the model. That is a limit, and no fault. */
  readonly isBeyondChecker?: boolean;
  readonly fault?: Fault;
}

export type Prover = (text: string, strategies: readonly string[], control: RunControl) => Promise<Run[]>;

export type Checker = (output: string) => CheckerVerdict;

const VERDICTS: Partial<Record<Answer['status'], Verdict>> = {
  Unsatisfiable: 'Unsatisfiable',
  Theorem: 'Unsatisfiable',
  Satisfiable: 'Satisfiable',
  CounterSatisfiable: 'Satisfiable',
};

export const parc: Prover = async (text, strategies, control) => {
  const source = sourceOf(text);
  const runs: Run[] = [];
  const checked = new Set<string>();
  for (const strategy of strategies) {
    let kind: Fault['kind'] = 'crash';
    try {
      const answer = await answerBy(source, strategy, control);
      const outputs = outputsOf(answer);
      const complaint = await complaintAbout(text, outputs, checked);
      const isBeyondChecker = complaint?.includes(OPEN_QUANTIFIER);
      const fault =
        complaint === undefined || isBeyondChecker
          ? undefined
          : { kind: 'evidence' as const, strategy, message: complaint };
      kind = 'rendering';
      const derivation = answer.evidence?.derivation;
      if (derivation) for (const format of ['text', 'dot'] as const) renderProof(derivation(), format);
      const evidence = answer.evidence?.kind;
      const proof = evidence === 'proof' && fault === undefined ? outputs[0] : undefined;
      runs.push({ strategy, verdict: VERDICTS[answer.status], evidence, proof, isBeyondChecker, fault });
    } catch (error) {
      runs.push({ strategy, fault: faultOf(error, kind, strategy) });
    }
  }
  return runs;
};

async function answerBy(source: ProblemSource, strategy: string, control: RunControl): Promise<Answer> {
  const task = (await readInput(source, () => typed)).task();
  if (strategy !== SCHEDULE) return solve(task, parseStrategy(strategy), control);
  return solveBySchedule(task, slicesFor(task, { levelFlags: [] }), control);
}

function sourceOf(text: string): ProblemSource {
  return { file: { path: 'problem', text }, resolve: async () => undefined };
}

/** What `parc check` does for a problem. The problem is read once, for any number of outputs. */
export async function checkerFor(problem: string): Promise<Checker> {
  const source = sourceOf(problem);
  const statements = (await readFirstOrder(source))?.statements;
  if (statements) return (text) => checkProof(statements, { path: 'output', text });
  const typed = await readTyped(source);
  return (text) => checkTypedProof(typed, { path: 'output', text });
}

/** A saturation is written too, though the checker has nothing to say on it. */
function outputsOf(answer: Answer): string[] {
  return (answer.evidence?.kind === 'model' ? MODEL_FORMATS : [undefined]).flatMap((format) => {
    const { proof, model } = textOf(answer, format);
    // Only its heading shows that a model without formulas is one.
    const isEmpty = model?.trim() === NUMBERS_COMMENT;
    const evidence = isEmpty ? `% SZS output start Model\n${model}\n% SZS output end Model` : (proof ?? model);
    return evidence === undefined ? [] : [`% SZS status ${answer.status} for problem\n${evidence}\n`];
  });
}

async function complaintAbout(
  problem: string,
  outputs: readonly string[],
  checked: Set<string>,
): Promise<string | undefined> {
  for (const output of outputs) {
    if (checked.has(output)) continue;
    checked.add(output);
    const verdict = (await checkerFor(problem))(output);
    if (!verdict.ok)
      return `${verdict.step === undefined ? '' : `step ${verdict.step}: `}${verdict.reason}\n${output.trimEnd()}`;
  }
  return undefined;
}

function faultOf(error: unknown, kind: Fault['kind'], strategy: string): Fault {
  if (error instanceof InputFault) return { kind: 'refusal', strategy, message: `${error.status}: ${error.message}` };
  if (error instanceof AuditFailure) return { kind: 'audit', strategy, message: error.message };
  return { kind, strategy, message: String(error instanceof Error ? error.stack : error) };
}
