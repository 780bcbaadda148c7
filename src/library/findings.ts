/**
 * What a run finds on its way. A limit or a signal ends a worker without warning, so it sends each finding at once, and the
 * thread that keeps the limits adds them to whatever outcome the run has.
 */
import type { Lemma } from '../strategy/lemmas';
import type { Status } from './api';
import { lemmaFile } from './lemma-file';
import { type GoalOutcome, isDecision, type Outcome } from './outcome';

export type Finding =
  /** One thread's best lemmas, in place of those that it sent before. */
  | { readonly kind: 'lemmas'; readonly lemmas: readonly Lemma[]; readonly latest?: string }
  /** There is no model of this size. `goal` is set if each goal is decided alone. */
  | { readonly kind: 'ruled out'; readonly size: number; readonly goal?: number }
  | { readonly kind: 'goals'; readonly names: readonly string[] }
  /** It comes first without its evidence, and then with it. */
  | { readonly kind: 'goal'; readonly index: number; readonly outcome: Outcome }
  /** The status is known, but the search goes on for further answers or for better evidence. It too comes twice. */
  | { readonly kind: 'provisional'; readonly outcome: Outcome }
  | ({ readonly kind: 'answers' } & FoundAnswers);

export type FoundAnswers = Required<Pick<Outcome, 'allAnswers' | 'hasAllAnswers'>>;

export class Findings {
  latestLemma: string | undefined;
  /** Grows whenever the lemmas change. */
  lemmaVersion = 0;
  private readonly lemmas = new Map<unknown, readonly Lemma[]>();
  private readonly ruledOut = new Map<number | undefined, Set<number>>();
  private goals: { readonly name: string; outcome?: Outcome }[] | undefined;
  private provisional: Outcome | undefined;
  private answers: FoundAnswers | undefined;

  add(finding: Finding, thread?: unknown): void {
    switch (finding.kind) {
      case 'lemmas':
        this.lemmas.set(thread, finding.lemmas);
        this.lemmaVersion++;
        return void (this.latestLemma = finding.latest ?? this.latestLemma);
      case 'ruled out':
        return void this.ruledOut.set(
          finding.goal,
          (this.ruledOut.get(finding.goal) ?? new Set<number>()).add(finding.size),
        );
      case 'goals':
        // A job that starts over sends the names again.
        return void (this.goals ??= finding.names.map((name) => ({ name })));
      case 'goal':
        if (this.goals) this.goals[finding.index].outcome = finding.outcome;
        return;
      case 'provisional':
        return void (this.provisional = finding.outcome);
      case 'answers':
        return void (this.answers = { allAnswers: finding.allAnswers, hasAllAnswers: finding.hasAllAnswers });
    }
  }

  /** For a line of progress. */
  get summary(): string | undefined {
    if (this.answers) return `${this.answers.allAnswers.length} answers`;
    return this.goals && `${this.goals.filter(({ outcome }) => outcome).length} of ${this.goals.length} goals`;
  }

  lemmaFile(problem: string): string {
    return lemmaFile([...this.lemmas.values()].flat(), problem);
  }

  /** The outcome of a run that has come to this `ending`. A fault in the input or in parc is not glossed over. */
  completed<S extends string>(ending: Outcome<S>): Outcome<S | Status> {
    if (ending.message !== undefined) return ending;
    const { provisional, answers, goals } = this;
    if (provisional) {
      const comments = [...(provisional.comments ?? []), ...(answers ? remarksOnAnswers(answers, ending) : [])];
      return { ...provisional, ...answers, comments, statistics: ending.statistics };
    }
    if (goals === undefined) return this.withRuledOut(ending);
    const open = { status: isDecision(ending.status) ? ('GaveUp' as const) : ending.status };
    const all = goals.map(({ name, outcome }, i): GoalOutcome<S | Status> => ({
      name,
      ...this.withRuledOut<S | Status>(outcome ?? open, i),
    }));
    const status = statusOfAll(all) ?? ending.status;
    const usedAxioms = status === 'Theorem' ? [...new Set(all.flatMap((goal) => goal.usedAxioms ?? []))] : [];
    return { ...ending, status, usedAxioms, goals: all };
  }

  private withRuledOut<S extends string>(outcome: Outcome<S>, goal?: number): Outcome<S> {
    const sizes = [...(this.ruledOut.get(goal) ?? [])].sort((a, b) => a - b);
    if (sizes.length === 0 || isDecision(outcome.status)) return outcome;
    const remark = `There is no model of size ${formatRanges(sizes)}.`;
    return { ...outcome, ruledOutSizes: sizes, comments: [...(outcome.comments ?? []), remark] };
  }
}

/** The conjunction of the goals is a theorem if all are, and is none if one is not. */
function statusOfAll(goals: readonly Outcome<string>[]): Status | undefined {
  if (goals.some(({ status }) => status === 'CounterSatisfiable')) return 'CounterSatisfiable';
  return goals.every(({ status }) => status === 'Theorem') ? 'Theorem' : undefined;
}

function remarksOnAnswers({ hasAllAnswers }: FoundAnswers, { status, comments = [] }: Outcome<string>): string[] {
  if (hasAllAnswers) return ['There is no other answer, but for instances of these and terms that equal them.'];
  return status === 'Theorem' ? [...comments] : ['There may be more answers.', ...comments];
}

function formatRanges(ascending: readonly number[]): string {
  const firsts = ascending.filter((size, i) => ascending[i - 1] !== size - 1);
  const lasts = ascending.filter((size, i) => ascending[i + 1] !== size + 1);
  return firsts.map((first, i) => (first === lasts[i] ? `${first}` : `${first} to ${lasts[i]}`)).join(' or ');
}
