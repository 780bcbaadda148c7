/** One problem at every level: audited, with each proof checked, against each other, the model finder and the oracles. */
import { AuditFailure } from '../../src/audit/failure';
import { checkProof } from '../../src/check/proof';
import { clausify } from '../../src/preprocess/clausify';
import type { Problem } from '../../src/preprocess/problem';
import { MODEL_FORMATS } from '../../src/proof/model-formats';
import { LEVELS } from '../../src/redundancy/level';
import { parseStrategy } from '../../src/settings/spec';
import { type Answer, textOf } from '../../src/strategy/answer';
import { prepared } from '../../src/strategy/preparation';
import { solve } from '../../src/strategy/solve';
import { isWide } from '../../src/term/literal';
import { readProblem } from '../../src/tptp/reader';
import type { Statement } from '../../src/tptp/syntax';
import { isGround, type Verdict, verdictByE, verdictByInstances } from './oracle';
import { problemText, type RandomProblem } from './problem';

/** A problem with a wide clause would spend all of the usual work on taking in its input. */
const WIDE_WORK_FACTOR = 12;

export interface TrialSettings {
  readonly workLimit: number;
  readonly audit: boolean;
  readonly eprover: boolean;
}

export interface Fault {
  readonly kind: 'audit' | 'crash' | 'proof' | 'disagreement';
  /** The SPEC of the run at fault. */
  readonly strategy: string;
  readonly message: string;
}

export interface Trial {
  readonly answers: readonly Answer[];
  /** By the oracles that were asked. */
  readonly verdicts: Readonly<Record<string, Verdict>>;
  /** The clauses that were searched. */
  readonly searched?: Problem;
  readonly fault?: Fault;
}

export function runTrial(problem: RandomProblem, options: string, settings: TrialSettings): Trial {
  const text = problemText(problem);
  const statements = readProblem({ path: 'fuzz.p', text }, () => undefined);
  const workLimit = settings.workLimit * (problem.clauses.some(isWide) ? WIDE_WORK_FACTOR : 1);
  const answers: Answer[] = [];
  let strategy = options;
  let model: Answer;
  let searched: Problem | undefined;
  try {
    const clauses = clausify(statements);
    searched = prepared(clauses, parseStrategy(options));
    for (const level of LEVELS) {
      strategy = `level=${level},${options}`;
      answers.push(solve(clauses, parseStrategy(strategy), { workLimit, audit: settings.audit }));
    }
    strategy = 'method=models';
    model = solve(clauses, parseStrategy(strategy), { workLimit, audit: false });
  } catch (error) {
    const isAudit = error instanceof AuditFailure;
    const message = isAudit ? error.message : String(error instanceof Error ? error.stack : error);
    return { answers, verdicts: {}, searched, fault: { kind: isAudit ? 'audit' : 'crash', strategy, message } };
  }
  // A checked proof needs no second opinion.
  const isInDoubt = answers.some(({ status }) => status === 'Satisfiable');
  const verdicts = {
    ...((isInDoubt || isGround(problem)) && { 'the ground oracle': verdictByInstances(problem) }),
    ...(settings.eprover && isInDoubt && { E: verdictByE(text) }),
    ...(model.status === 'Satisfiable' && { 'the model finder': model.status }),
  };
  const fault = badProof(statements, answers) ?? badModel(statements, model) ?? disagreement(answers, verdicts);
  return { answers, verdicts, searched, fault };
}

function badProof(statements: readonly Statement[], answers: readonly Answer[]): Fault | undefined {
  const refutations = answers.filter(({ status }) => status === 'Unsatisfiable');
  for (const [proof = '', strategy = ''] of new Map(
    refutations.map((answer) => [textOf(answer).proof, answer.strategy]),
  )) {
    const text = `% SZS output start CNFRefutation\n${proof}\n% SZS output end CNFRefutation\n`;
    const verdict = checkProof(statements, { path: 'proof', text });
    if (!verdict.ok) return { kind: 'proof', strategy, message: `step ${verdict.step}: ${verdict.reason}\n${proof}` };
  }
  return undefined;
}

function badModel(statements: readonly Statement[], answer: Answer): Fault | undefined {
  for (const format of MODEL_FORMATS) {
    const { model } = textOf(answer, format);
    if (model === undefined) continue;
    const verdict = checkProof(statements, { path: 'model', text: JSON.stringify({ model }) });
    if (!verdict.ok) return { kind: 'proof', strategy: answer.strategy ?? '', message: `${verdict.reason}\n${model}` };
  }
  return undefined;
}

function disagreement(answers: readonly Answer[], verdicts: Trial['verdicts']): Fault | undefined {
  const opinions = [...answers.map(({ strategy, status }) => [strategy, status]), ...Object.entries(verdicts)];
  for (const [claim, opposite] of [
    ['Satisfiable', 'Unsatisfiable'],
    ['Unsatisfiable', 'Satisfiable'],
  ]) {
    const strategy = answers.find(({ status }) => status === claim)?.strategy;
    const opponent = opinions.find(([, verdict]) => verdict === opposite);
    if (strategy && opponent)
      return { kind: 'disagreement', strategy, message: `${claim}, but ${opposite} by ${opponent[0]}` };
  }
  return undefined;
}
