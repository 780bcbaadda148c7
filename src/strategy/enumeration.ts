/**
 * Further answers to a question `?[X, …]: F`, once a proof has given the first.
 *
 * They come from one saturation with Green's answer literals. The question gives way to `F => answer(X, …)`, no inference acts
 * on an answer literal, and each kept clause that has no other literal is an answer.
 *
 * That leaves a variable that only arithmetic constrains unsolved. But numerals are known to differ. So a question about
 * numbers alone is asked again and again instead, each time with the answers so far ruled out.
 */

import { ClauseState, type KeptClause } from '../clause/kept-clause';
import { type AnswerTuples, formatAnswer, tidied } from '../proof/answers';
import { termSyntax } from '../proof/syntax';
import { Finished } from '../saturation/control';
import { addStatistics, emptyStatistics, type Statistics, sumOf } from '../saturation/statistics';
import type { TermBank } from '../term/bank';
import { atomOf, flatClause, isPositiveEquation } from '../term/literal';
import type { Application } from '../tptp/syntax';
import type { RunControl } from './answer';
import { type Method, saturationIn, startRun } from './method';
import { canBeExcluded, isAboutNumbers, questionIn } from './question';
import { searchAmong } from './search';
import { finish } from './solve';
import type { Task } from './translated';

/** In occurrences of symbols and variables, over all answers. A question may have infinitely many. */
const MOST_SYMBOLS = 1_000_000;

export interface FoundAnswers {
  readonly answers: readonly AnswerTuples[];
  /** Whether it has been shown that any other answer is an instance of these, up to equality. */
  readonly isComplete: boolean;
}

export class AnswerEnumeration {
  /** Grows with each new answer. */
  version = 0;
  readonly statistics = emptyStatistics();
  /** Those that come from proofs. */
  private readonly proved: AnswerTuples[];
  private derived: { readonly tuples: AnswerTuples; readonly clause: KeptClause }[] = [];
  private completeBy: 'exclusion' | 'saturation' | undefined;

  constructor(
    private readonly task: Task,
    private readonly method: Method,
    first: AnswerTuples,
    private readonly wanted: number,
  ) {
    this.proved = [first];
  }

  found(): FoundAnswers {
    // A saturation has every answer, and so the first one too, though perhaps in other words.
    const proved = this.completeBy === 'saturation' ? [] : this.proved;
    const all = [...proved, ...this.current().map(({ tuples }) => tuples)];
    const distinct = [
      ...new Map(all.map((tuples) => [formatAnswer(tuples).map(String).sort().join('|'), tuples])).values(),
    ];
    const isComplete = this.completeBy !== undefined && distinct.length <= this.wanted;
    return { answers: distinct.slice(0, this.wanted), isComplete };
  }

  run(control: RunControl): void {
    this.excludeNumerals(control);
    if (this.completeBy === undefined && this.proved.length < this.wanted) this.saturate(control);
  }

  private excludeNumerals({ workLimit, onProgress }: RunControl): void {
    const { task, method, proved, statistics } = this;
    const question = questionIn(task, saturationIn(method));
    const report = (current: Statistics): void => onProgress?.(sumOf(statistics, current));
    while (isAboutNumbers(question) && proved.length < this.wanted && proved.every(canBeExcluded)) {
      const rest = question.without(proved.map(([tuple]) => tuple));
      const answer = finish(startRun(rest, method, { audit: false, onProgress: report }), workLimit - statistics.work);
      addStatistics(statistics, answer.statistics);
      if (answer.status === 'CounterSatisfiable' && question.hasOnlyNumerals) this.completeBy = 'exclusion';
      const tuples = answer.evidence?.answers?.();
      if (tuples === undefined) return;
      proved.push(tuples);
      this.version++;
    }
  }

  private saturate({ workLimit, onProgress }: RunControl): void {
    const strategy = { ...saturationIn(this.method), splitting: 'off', 'theory-picks': 0 } as const;
    const question = questionIn(this.task, strategy);
    const problem = question.withAnswerLiterals();
    let symbols = 0;
    let hasEquation = false;
    let checked = this.version;
    const watch = (_: unknown, bank: TermBank) => (clause: KeptClause) => {
      const { literals } = clause.clause;
      const others = literals.filter((literal) => !bank.signature.isAnswerPredicate(bank.symbol(atomOf(literal))));
      // Beside answer literals an equation is rewritten more freely than a unit, which completeness does not allow.
      hasEquation ||= literals.length > 1 && others.length === 1 && isPositiveEquation(bank, others[0]);
      if (others.length > 0) return;
      const atoms = flatClause(bank, literals).map(({ atom }) => atom);
      if ((symbols += atoms.flat().length) > MOST_SYMBOLS) throw new Finished({ kind: 'stopped' });
      const tuples = atoms.map((atom) => (termSyntax(bank.signature, atom) as Application).args.map(question.userTerm));
      this.derived.push({ tuples: tidied(tuples), clause });
      this.version++;
    };
    const report = (statistics: Statistics): void => {
      onProgress?.(statistics);
      if (checked === this.version || this.proved.length + this.derived.length < this.wanted) return;
      checked = this.version;
      if (this.found().answers.length === this.wanted) throw new Finished({ kind: 'stopped' });
    };
    const control = {
      statistics: this.statistics,
      limits: { pauseAt: Infinity, stopAt: workLimit },
      onProgress: report,
    };
    const search = searchAmong(problem, { chosen: [...problem.clauses.keys()] }, strategy, control, { watch });
    const isSaturated = search.next().value?.result.kind === 'saturated';
    if (isSaturated && question.isFaithful && !hasEquation && this.current().length > 0) this.completeBy = 'saturation';
  }

  /** Drops the answers that a more general or a simpler one has displaced. */
  private current(): AnswerEnumeration['derived'] {
    return (this.derived = this.derived.filter(({ clause }) => clause.state !== ClauseState.Removed));
  }
}
