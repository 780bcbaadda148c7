import { cutOf } from '../../library/cut';
import type { Decision, Piece } from '../../library/evidence';
import type { CommandOutcome } from '../outcome';
import { GoalsLayout } from './goals';
import { JsonLayout } from './json';
import type { BodyKind, Layout, Presentation } from './layout';
import { DotLayout, TextLayout } from './rendered';
import { SmtlibLayout } from './smtlib';
import { TptpLayout } from './tptp';

/** Turns an outcome into text, part by part. At any point, `rest` gives the text that would end the output properly. */
export class OutputFormatter {
  private readonly layout: Layout;
  private outcome: CommandOutcome;
  private bodyLength = 0;

  constructor(
    outcome: CommandOutcome,
    private readonly presentation: Presentation,
    private readonly evidence?: Decision['evidence'],
  ) {
    const comments = [...(presentation.comments ?? []), ...(outcome.comments ?? [])];
    this.outcome = { ...outcome, strategy: outcome.strategy ?? presentation.strategy, comments };
    this.layout =
      outcome.goals && !presentation.json
        ? new GoalsLayout(presentation, layoutFor)
        : layoutFor(presentation, outcome.clauses === undefined ? evidence : 'clauses', outcome.modelForm);
  }

  get isEmpty(): boolean {
    return this.bodyLength === 0;
  }

  head(shownStatus: string): string {
    return this.layout.head(this.outcome, shownStatus);
  }

  /** The text for standard error. */
  diagnostics(): string {
    const { message } = this.outcome;
    return this.layout.diagnostics?.(this.outcome) ?? (message === undefined ? '' : `${message.trimEnd()}\n`);
  }

  fits({ text = '' }: Piece): boolean {
    return this.bodyLength + text.length <= this.layout.longestBody;
  }

  add({ answers, data, text }: Pick<Piece, 'answers' | 'data' | 'text'>): string {
    if (answers) this.outcome = { ...this.outcome, answers };
    if (data) this.outcome = { ...this.outcome, data: { ...this.outcome.data, ...data } };
    if (text === undefined) return '';
    const part = this.opening() + this.layout.lines(text, this.isEmpty);
    this.bodyLength += text.length + 1;
    return part;
  }

  /** What is left to print if the run ends now. An `ending` with another status cuts the evidence short. */
  rest(ending: CommandOutcome): string {
    const cut = cutOf(this.outcome, ending, this.evidence, this.presentation.proofFormat);
    return this.opening() + this.layout.closing(this.outcome, cut, this.isEmpty);
  }

  /** The opening is held back until the body begins, since the answers to a question arrive after the status. */
  private opening(): string {
    return this.isEmpty ? this.layout.opening(this.outcome) : '';
  }
}

function layoutFor(
  presentation: Presentation,
  body: BodyKind | undefined,
  modelForm: CommandOutcome['modelForm'],
): Layout {
  if (presentation.json) return new JsonLayout(presentation, body);
  if (presentation.outputFormat === 'smtlib') return new SmtlibLayout(presentation, body === 'model');
  if (body === 'proof' ? presentation.proofFormat === 'text' : modelForm === 'tables')
    return new TextLayout(presentation);
  if (body === 'proof' && presentation.proofFormat === 'dot') return new DotLayout(presentation);
  return new TptpLayout(presentation, body, modelForm === 'infinite');
}
