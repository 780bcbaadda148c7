/**
 * Checks the output of `--each-goal`. Each conjecture's evidence is checked as that of a problem of its own. A proof may use
 * the earlier conjectures that are theorems, so no two can rest on each other.
 */

import { GOAL_HEADING } from '../tptp/printer';
import type { SourceFile } from '../tptp/syntax';
import { statusesIn } from './output';
import { isConjecture } from './step';
import { undecided, type Unverified, type Verdict } from './verdict';

/** The statuses that claim something. */
const DECIDED = /theorem|satisfiable|contradictory/i;

interface GoalOutput {
  readonly status: string;
  readonly output: SourceFile;
}

interface Claims {
  /** Of the whole run. */
  readonly statuses: readonly string[];
  readonly goals: readonly GoalOutput[];
}

interface Stated {
  readonly name: string;
  readonly role?: string;
}

/** `check` judges one problem's evidence. Any other output than that of `--each-goal` goes straight to it. */
export function checkEachGoal<S extends Stated>(
  problem: readonly S[],
  output: SourceFile,
  check: (problem: readonly S[], output: SourceFile) => Verdict,
): Verdict {
  const claims = output.text.trimStart().startsWith('{') ? claimsInJson(output) : claimsInText(output);
  if (claims === undefined) return check(problem, output);
  const isGoal = ({ role = '' }: Stated): boolean => isConjecture({ role });
  const [conjectures, axioms] = [problem.filter(isGoal), problem.filter((each) => !isGoal(each))];
  const fault = faultInClaims(claims, conjectures.length);
  if (fault !== undefined) return { ok: false, reason: fault };

  const lemmas: S[] = [];
  let [steps, goals] = [0, 0];
  let doubt: Unverified | undefined;
  for (const [i, { status, output }] of claims.goals.entries()) {
    if (!DECIDED.test(status)) continue;
    const verdict = check([...axioms, ...(status === 'Theorem' ? lemmas : []), conjectures[i]], output);
    if (status === 'Theorem') lemmas.push({ ...conjectures[i], role: 'lemma' });
    if (verdict.ok) [steps, goals] = [steps + verdict.steps, goals + 1];
    else if (!verdict.isUndecided) return { ...verdict, reason: `for ${conjectures[i].name}, ${verdict.reason}` };
    else doubt ??= { ...verdict, reason: `for ${conjectures[i].name}, ${verdict.reason}` };
  }
  return doubt ?? (goals === 0 ? undecided('no goal was decided') : { ok: true, steps, goals });
}

function faultInClaims({ statuses, goals }: Claims, count: number): string | undefined {
  if (goals.length !== count) return `the output has ${goals.length} goals, and the problem ${count}`;
  const supported = [
    goals.every(({ status }) => status === 'Theorem') && 'Theorem',
    goals.some(({ status }) => status === 'CounterSatisfiable') && 'CounterSatisfiable',
  ];
  const wrong = statuses.find((each) => DECIDED.test(each) && !supported.includes(each));
  return wrong && `the status is ${wrong}, but those of the goals do not give that`;
}

function claimsInText({ path, text }: SourceFile): Claims | undefined {
  const headings = [...text.matchAll(GOAL_HEADING)];
  if (headings.length === 0) return undefined;
  const goals = headings.map(({ index, 1: status }, i) => ({
    status,
    output: { path, text: `% SZS status ${status}\n${text.slice(index, headings.at(i + 1)?.index)}` },
  }));
  return { statuses: statusesIn(text), goals };
}

function claimsInJson({ path, text }: SourceFile): Claims | undefined {
  try {
    const { status, goals } = JSON.parse(text) as { status?: unknown; goals?: unknown };
    if (!Array.isArray(goals)) return undefined;
    return {
      statuses: [String(status)],
      goals: goals.map((goal: { status?: unknown }) => ({
        status: String(goal.status),
        output: { path, text: JSON.stringify(goal) },
      })),
    };
  } catch {
    return undefined;
  }
}
