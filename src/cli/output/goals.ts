import { goalHeading, legible } from '../../tptp/printer';
import type { CommandOutcome } from '../outcome';
import { type BodyKind, evidenceIn, type Layout, type Presentation } from './layout';
import { asDotComment } from './rendered';
import { comment, TptpLayout } from './tptp';

type LayoutChoice = (
  presentation: Presentation,
  body: BodyKind | undefined,
  modelForm: CommandOutcome['modelForm'],
) => Layout;

/** The output of `--each-goal`: the one status line, a table of the verdicts, and then each goal's part. */
export class GoalsLayout implements Layout {
  readonly longestBody = Infinity;
  private readonly whole: TptpLayout;
  /** In a file for Graphviz, all but the graphs is a comment. */
  private readonly aside: (text: string) => string;

  constructor(
    private readonly presentation: Presentation,
    private readonly layoutFor: LayoutChoice,
  ) {
    this.whole = new TptpLayout({ ...presentation, levelFlags: undefined });
    this.aside = presentation.proofFormat === 'dot' ? asDotComment : (text) => text;
  }

  head(outcome: CommandOutcome, shownStatus: string): string {
    return this.aside(this.whole.head(outcome, shownStatus));
  }

  opening({ goals: given = [], ...outcome }: CommandOutcome): string {
    const isForPeople = this.presentation.proofFormat === 'text';
    const goals = given.map((goal) => (isForPeople ? { ...goal, name: legible(goal.name) } : goal));
    const width = goals.reduce((widest, { status }) => Math.max(widest, status.length), 0);
    const table = goals.map(({ name, status }) => comment(`  ${status.padEnd(width)}  ${name}`));
    const parts = goals.map((goal, i) => {
      const heading = comment(goalHeading(i + 1, goals.length, goal.status, goal.name));
      return this.aside(`%\n${heading}`) + this.part(goal, goal.name);
    });
    return this.aside(this.whole.opening({ ...outcome, strategy: undefined }) + table.join('')) + parts.join('');
  }

  lines(): string {
    return '';
  }

  closing(outcome: CommandOutcome): string {
    return this.aside(this.whole.statistics(outcome));
  }

  private part(goal: CommandOutcome, name: string): string {
    const { problem, proofFormat } = this.presentation;
    const evidence = evidenceIn(goal);
    const layout = this.layoutFor({ problem: `${problem}:${name}`, proofFormat }, evidence, goal.modelForm);
    const body = evidence === undefined ? '' : layout.lines(goal[evidence] as string, true);
    const text = layout.opening(goal) + body + layout.closing(goal, undefined, false);
    return evidence === 'proof' ? text : this.aside(text);
  }
}
