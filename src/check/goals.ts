/**
 * Checks the output of `--each-goal`. Each conjecture's evidence is checked as that of a problem of its own. A proof may use
 * the earlier conjectures that are theorems, so no two can rest on each other.
 */

import { GOAL_HEADING, legible, plainName } from '../tptp/printer';
import type { SourceFile } from '../tptp/syntax';
import { isClaimed, type Stated } from './evidence';
import { statusesIn } from './output';
import { undecided, type Unverified, type Verdict } from './verdict';

/** The statuses that claim something. */
const DECIDED = /theorem|satisfiable|contradictory/i;

interface GoalOutput {
  /** As the output spells it. */
  readonly name: string;
  readonly status: string;
  readonly output: SourceFile;
}

interface Claims {
  /** Of the whole run. */
  readonly statuses: readonly string[];
  readonly goals: readonly GoalOutput[];
  /** How the output spells a name of the problem. */
  readonly spell: (name: string) => string;
  /** The rows of the table that opens a text, each a status and a name. */
  readonly table?: readonly (readonly string[])[];
}

/** `check` judges one problem's evidence. Any other output than that of `--each-goal` goes straight to it. */
export function checkEachGoal<S extends Stated>(
  problem: readonly S[],
  output: SourceFile,
  check: (problem: readonly S[], output: SourceFile) => Verdict,
): Verdict {
  const claims = output.text.trimStart().startsWith('{') ? claimsInJson(output) : claimsInText(output);
  if (claims === undefined) return check(problem, output);
  const [conjectures, axioms] = [problem.filter(isClaimed), problem.filter((each) => !isClaimed(each))];
  const fault = faultInClaims(claims, conjectures);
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

function faultInClaims({ statuses, goals, spell, table }: Claims, conjectures: readonly Stated[]): string | undefined {
  if (goals.length !== conjectures.length)
    return `the output has ${goals.length} goals, and the problem ${conjectures.length}`;
  const misnamed = goals.findIndex(({ name }, i) => legible(name) !== legible(spell(conjectures[i].name)));
  if (misnamed >= 0)
    return `goal ${misnamed + 1} of the problem is ${conjectures[misnamed].name}, but not in the output`;
  if (table && JSON.stringify(table) !== JSON.stringify(goals.map(({ status, name }) => [status, name])))
    return 'the table of verdicts differs from the parts that follow it';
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
  const goals = headings.map(({ index, 1: status, 2: name }, i) => ({
    name,
    status,
    output: { path, text: `% SZS status ${status}\n${text.slice(index, headings.at(i + 1)?.index)}` },
  }));
  const table = Array.from(text.slice(0, headings[0].index).matchAll(/^% {3}(\w+) +(.*)/gm), (row) => row.slice(1));
  // No comment may pass for a status line.
  return { statuses: statusesIn(text), goals, table, spell: (name) => name.replaceAll('SZS ', 'SZS_') };
}

function claimsInJson({ path, text }: SourceFile): Claims | undefined {
  try {
    const { status, goals } = JSON.parse(text) as { status?: unknown; goals?: unknown };
    if (!Array.isArray(goals)) return undefined;
    return {
      statuses: [String(status)],
      spell: plainName,
      goals: goals.map((goal: { name?: unknown; status?: unknown }) => ({
        name: String(goal.name),
        status: String(goal.status),
        output: { path, text: JSON.stringify(goal) },
      })),
    };
  } catch {
    return undefined;
  }
}
