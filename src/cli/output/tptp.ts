import type { Cut } from '../../library/cut';
import { levelsInForce, levelsOfSchedule } from '../../settings/level-flags';
import type { CommandOutcome, CommandStatus } from '../outcome';
import { figuresOf } from './figures';
import type { BodyKind, Layout, Presentation } from './layout';

const SZS_FORMS: Record<BodyKind, string> = {
  proof: 'CNFRefutation',
  saturation: 'Saturation',
  model: 'FiniteModel',
  clauses: 'ListOfCNF',
};

/** After these statuses the statistics are all there is to show, so they are printed even without `--stats`. */
const STOPPED: readonly CommandStatus[] = ['Timeout', 'MemoryOut', 'ResourceOut', 'User'];

/** The status line, comments, the body between SZS lines, and the statistics. */
export class TptpLayout implements Layout {
  readonly longestBody = Infinity;
  /** The problem's name as one word, so that no file name can end the comment or pass for another status line. */
  private readonly name: string;

  constructor(
    private readonly presentation: Presentation,
    private readonly body?: BodyKind,
    private readonly isInfinite = false,
  ) {
    this.name = presentation.problem.replace(/[\s\p{Cc}]/gu, '_');
  }

  head(_: CommandOutcome, shownStatus: string): string {
    return `% SZS status ${shownStatus} for ${this.name}\n`;
  }

  opening(outcome: CommandOutcome): string {
    const { comments = [], strategy, message } = outcome;
    return [
      this.answers(outcome),
      comments.map(comment).join(''),
      message === undefined ? this.method(strategy) : '',
      this.boundary('start'),
    ].join('');
  }

  lines(text: string): string {
    return `${text}\n`;
  }

  /** A body that was cut short gets no end line, so that no tool takes it for complete. */
  closing(outcome: CommandOutcome, cut: Cut | undefined): string {
    return (cut ? comment(cut.remark) : this.boundary('end')) + this.statistics(outcome);
  }

  statistics({ status, statistics }: CommandOutcome): string {
    const { stats, isSearch } = this.presentation;
    if (!stats && !(isSearch && STOPPED.includes(status))) return '';
    return figuresOf(statistics).map(comment).join('');
  }

  /** In SZS, a list that may go on ends in `|_`. */
  private answers({ answers, allAnswers, hasAllAnswers }: CommandOutcome): string {
    const all = allAnswers?.map(({ tuples }) => tuples) ?? (answers ? [answers] : []);
    if (all.length === 0) return '';
    return `% SZS answers Tuple [${all.map(answerTuple).join(',')}${hasAllAnswers ? '' : '|_'}] for ${this.name}\n`;
  }

  /** A schedule that has found no answer has no one strategy to name. */
  private method(strategy: string | undefined): string {
    if (strategy !== undefined) return comment(`Strategy: ${strategy}`) + levelsComment(levelsInForce(strategy));
    if (this.presentation.levelFlags === undefined) return '';
    const { forced, open } = levelsOfSchedule(this.presentation.levelFlags);
    return levelsComment(forced, open);
  }

  private boundary(which: 'start' | 'end'): string {
    if (this.body === undefined) return '';
    return `% SZS output ${which} ${this.isInfinite ? 'Model' : SZS_FORMS[this.body]} for ${this.name}\n`;
  }
}

/** A remark may quote the user's names. Scripts search the whole output for `SZS status`, so it must not say that. */
export function comment(text: string): string {
  return `% ${text.replace(/[\n\r\v\f]+/g, ' ').replaceAll('SZS ', 'SZS_')}\n`;
}

function levelsComment(on: readonly string[], open: readonly string[] = []): string {
  const parts = [on.join(', '), open.length > 0 ? `${open.join(', ')} as each strategy chooses` : ''];
  return comment(`Levels in force: ${parts.filter((part) => part !== '').join('; ') || 'none'}`);
}

/** `[a,b]` for a definite answer, and `([a,b]|[c,d])` for a disjunctive one. */
function answerTuple(alternatives: NonNullable<CommandOutcome['answers']>): string {
  const tuples = alternatives.map((terms) => `[${terms.join(',').replaceAll('SZS ', 'SZS_')}]`);
  return tuples.length === 1 ? tuples[0] : `(${tuples.join('|')})`;
}
