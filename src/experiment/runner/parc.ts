/** A task that parc runs itself. */
import { isCutShort, NUMBERS_COMMENT } from '../../tptp/printer';
import { parseJson } from '../files/json';
import { replaceFile } from '../files/replace';
import { isRefuted } from '../status';
import type { Launcher } from './launcher';
import { resultOfExit } from './process';
import { statusIn } from './szs';
import type { Task, TaskResult } from './task';

/** parc keeps its own time limit. It is killed only if it overruns by this much. */
const OVERRUN_SECONDS = 10;
const SHORTEST_CHECK_SECONDS = 60;

/** The fields that a run file leaves out. */
const EVIDENCE = ['proof', 'saturation', 'model', 'steps', 'structure', 'answerTerms', 'lemmas'];

interface Printed extends TaskResult {
  readonly problem: string;
  readonly proof: string | null;
  readonly saturation: string | null;
  readonly model: string | null;
  readonly goals?: readonly Pick<Printed, 'proof' | 'model'>[] | null;
}

export async function runParc(task: Task, launcher: Launcher): Promise<TaskResult> {
  const { path, args, cores, proofFile, check } = task;
  const explain = proofFile || check ? [] : ['--no-proof'];
  const command = [...launcher.parc, path, ...args, ...explain, `--cores=${cores}`, '--json'];
  const exit = await launcher.run(command, { seconds: withOverrun(task.seconds) });
  const printed = parseJson(exit.stdout) as Printed | undefined;
  if (!printed) return resultOfExit(exit);

  if (printed.goals) return resultOfGoals(printed, exit.stdout, task, launcher);
  const { proof, saturation, model } = printed;
  const result: TaskResult = withoutEvidence(printed);
  const evidence = proof ?? saturation ?? model;
  const extension = extensionOfRendering(printed, args);
  const text = extension ? `${evidence}\n` : asTptp(printed, evidence ?? '');
  const file = evidence === null ? undefined : proofFile?.replace(/\.tstp$/, extension ?? '.tstp');
  if (file) replaceFile(file, text);
  const checked = check && (isRefuted(result.status) || model !== null) && (await checkProof(task, text, launcher));
  return { ...result, ...(file && { proofFile: file }), ...checked };
}

function withoutEvidence<T extends object>(result: T): T {
  return Object.fromEntries(Object.entries(result).filter(([key]) => !EVIDENCE.includes(key))) as T;
}

/** The evidence of all goals is saved and checked together, as the JSON that holds it. */
async function resultOfGoals(printed: Printed, json: string, task: Task, launcher: Launcher): Promise<TaskResult> {
  const result = { ...withoutEvidence(printed), goals: printed.goals?.map(withoutEvidence) };
  const hasEvidence = printed.goals?.some(({ proof, model }) => (proof ?? model) !== null);
  const file = hasEvidence ? task.proofFile?.replace(/\.tstp$/, '.json') : undefined;
  if (file) replaceFile(file, json);
  const checked = task.check && hasEvidence && (await checkProof(task, json, launcher));
  return { ...result, ...(file && { proofFile: file }), ...checked };
}

/** The file extension for evidence that is not in TSTP. */
function extensionOfRendering({ proof, model }: Printed, args: readonly string[]): string | undefined {
  const hasTables = model !== null && !args.some((arg) => arg.startsWith('--model-format='));
  if (args.includes('--proof-format=text') && (proof !== null || hasTables)) return '.txt';
  return args.includes('--proof-format=dot') && proof !== null ? '.dot' : undefined;
}

/** The longest that a task can take, or 0 if it has no limit. */
export function longestSeconds(task: Task): number {
  return withOverrun(task.seconds) + (task.check ? withOverrun(checkSeconds(task)) : 0);
}

function withOverrun(seconds: number): number {
  return seconds && seconds + OVERRUN_SECONDS;
}

function checkSeconds({ seconds }: Task): number {
  return seconds && Math.max(seconds, SHORTEST_CHECK_SECONDS);
}

function formOf({ status, model }: Printed): string {
  if (isRefuted(status)) return 'CNFRefutation';
  if (model === null) return 'Saturation';
  return model.startsWith(NUMBERS_COMMENT) ? 'Model' : 'FiniteModel';
}

function asTptp(printed: Printed, evidence: string): string {
  const { problem, status } = printed;
  const name = problem.replace(/[\s\p{Cc}]/gu, '_');
  const section = `${formOf(printed)} for ${name}`;
  const lines = [`% SZS status ${status} for ${name}`, `% SZS output start ${section}`, evidence.trimEnd()];
  if (!isCutShort(evidence)) lines.push(`% SZS output end ${section}`);
  return `${lines.join('\n')}\n`;
}

async function checkProof(task: Task, input: string, launcher: Launcher): Promise<Partial<TaskResult>> {
  const seconds = checkSeconds(task);
  const shared = task.args.filter((arg) => /^--(include-dir|input-format|memory-limit)=/.test(arg));
  const command = [...launcher.parc, 'check', task.path, '-', ...shared, `--time-limit=${seconds}`];
  const exit = await launcher.run(command, { seconds: withOverrun(seconds), input });
  const check = statusIn(exit.stdout) ?? resultOfExit(exit).status;
  if (check === 'VerifiedGood') return { check };
  // The reason follows the status line.
  return { check, message: exit.stderr || /SZS status.*\n% (.*)/.exec(exit.stdout)?.[1] };
}
