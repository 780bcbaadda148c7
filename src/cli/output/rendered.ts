/** The layouts of a proof that is not TSTP. */
import type { Cut } from '../../library/cut';
import type { CommandOutcome } from '../outcome';
import type { Layout, Presentation } from './layout';
import { comment, TptpLayout } from './tptp';

/** The proof or the model for people, printed as TPTP comments. */
export class TextLayout extends TptpLayout {
  override opening(outcome: CommandOutcome): string {
    return `${super.opening(outcome)}%\n`;
  }

  override lines(text: string): string {
    return text.split('\n').map(comment).join('').replaceAll('% \n', '%\n');
  }
}

/** A file for Graphviz. Everything but the graph comes first, as comments. */
export class DotLayout implements Layout {
  readonly longestBody = Infinity;
  private readonly tptp: TptpLayout;

  constructor(presentation: Presentation) {
    this.tptp = new TptpLayout(presentation);
  }

  head(outcome: CommandOutcome, shownStatus: string): string {
    return asDotComment(this.tptp.head(outcome, shownStatus));
  }

  opening(outcome: CommandOutcome): string {
    return asDotComment(this.tptp.opening(outcome) + this.tptp.statistics(outcome));
  }

  lines(text: string): string {
    return `${text}\n`;
  }

  closing(_: CommandOutcome, cut: Cut | undefined): string {
    return cut ? asDotComment(comment(cut.remark)) : '';
  }
}

/** Graphviz ends a `//` comment at the end of the line, whatever it holds. */
export function asDotComment(text: string): string {
  return text.replace(/^(?=.)/gm, '// ');
}
