/** A goal against a loaded theory. */
import { addStatistics, emptyStatistics, type Statistics } from '../saturation/statistics';
import { hasUserOrder } from '../settings/overrides';
import type { Answer, RunControl } from '../strategy/answer';
import { saturationIn } from '../strategy/method';
import { solve } from '../strategy/solve';
import { InputFault } from '../tptp/error';
import type { SourceFile } from '../tptp/syntax';
import type { Input } from './prepare';
import type { SearchOptions } from './search';
import type { Query } from './theory';

/** The work for the first selection of axioms, and the factor by which it grows with each further one. */
const FIRST_WORK = 2000;
const GROWTH = 5;

const STATEMENT = /^(\s|%.*|\/\*[^]*?\*\/)*((cnf|fof|tff|tcf|thf|include)\s*\(|$)/;

/** The text as statements. With a `language` of TPTP, a bare formula becomes a statement in that. */
export class GoalText {
  readonly file: SourceFile;
  private readonly prefix: string = '';

  constructor(
    private readonly given: SourceFile,
    language: 'fof' | 'tff' | undefined,
  ) {
    const { text } = given;
    if (language !== undefined && !STATEMENT.test(text))
      this.prefix = `${language}(goal, ${/^\s*\?/.test(text) ? 'question' : 'conjecture'}, `;
    this.file = this.prefix === '' ? given : { ...given, text: `${this.prefix}${text.replace(/\.\s*$/, '')}\n).` };
  }

  /** A fault in the goal, at its place in the text that the user gave. */
  relocated(error: unknown): unknown {
    if (!(error instanceof InputFault) || error.location?.file !== this.file) return error;
    const offset = Math.min(Math.max(0, error.location.offset - this.prefix.length), this.given.text.length);
    return new InputFault(error.status, error.sentence, { file: this.given, offset });
  }
}

export interface QuickResult {
  readonly statistics: Statistics;
  readonly found?: { readonly answer: Answer; readonly input: Input };
}

/** Seeks a proof from the axioms nearest to the goal, unless the options ask for more than any one proof. */
export function proveQuickly(query: Query, options: SearchOptions, control: RunControl): QuickResult {
  const { method, eachGoal, answers } = options;
  const own = 'strategy' in method ? method.strategy : (method.settings ?? {});
  const statistics = emptyStatistics();
  if (eachGoal || answers !== undefined || hasUserOrder(own) || (own.method ?? 'saturation') !== 'saturation')
    return { statistics };
  let work = FIRST_WORK;
  for (const input of query.narrow()) {
    const workLimit = Math.min(work, control.workLimit - statistics.work);
    const answer = solve(input.task(), saturationIn(method), { ...control, workLimit, onProgress: undefined });
    addStatistics(statistics, answer.statistics);
    control.onProgress?.(statistics);
    if (answer.evidence?.kind === 'proof') return { statistics, found: { answer: { ...answer, statistics }, input } };
    work *= GROWTH;
  }
  return { statistics };
}
