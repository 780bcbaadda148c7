import { AuditCounts } from '../audit/counts';
import { withRemovedClauses } from '../preprocess/clausify';
import type { Problem } from '../preprocess/problem';
import type { Pausable, WorkLimits } from '../saturation/control';
import { emptyStatistics, type Statistics } from '../saturation/statistics';
import { formatStrategy } from '../settings/spec';
import type { Strategy } from '../settings/table';
import { WorkCounter } from '../term/work';
import type { Answer, RunControl } from './answer';
import { concludeAudit } from './audit';
import { chosenClauses, narrowSelections } from './axioms';
import { instantiate } from './instantiation';
import { findModel } from './models';
import { prepared } from './preparation';
import { type FinishedSearch, searchAmong } from './search';
import { answerOfSearch, type PartialAnswer } from './szs';
import { type Task, TranslatedProblem } from './translated';

/** Each strategy looks at all clauses a few times before its search begins. */
const SETUP_WORK = 200;
const SETUP_WORK_PER_CLAUSE = 1;

/** From an answer about the clauses to one about the problem. */
type Restating = (answer: PartialAnswer) => PartialAnswer;

/** A search that can be paused. Pauses do not change what it finds. */
export interface Run {
  readonly statistics: Statistics;
  /** Returns nothing if it has paused. After an answer, `ResourceOut` included, it cannot go on. */
  advance(limits: WorkLimits): Answer | undefined;
}

/** One strategy on one problem. */
export class StrategyRun implements Run {
  readonly statistics = emptyStatistics();
  /** Set if it has saturated a translation to no avail. No other strategy can refute those clauses. */
  hasSaturatedInVain = false;
  private readonly limits: WorkLimits = { pauseAt: 0, stopAt: 0 };
  private readonly coroutine: Pausable<PartialAnswer>;

  constructor(
    task: Task,
    readonly strategy: Strategy,
    private readonly control: Omit<RunControl, 'workLimit'>,
  ) {
    this.coroutine = task instanceof TranslatedProblem ? this.solveTranslation(task) : this.solve(task);
  }

  advance(limits: WorkLimits): Answer | undefined {
    Object.assign(this.limits, { longestLeadIn: 0 }, limits);
    this.control.onTrace?.(`strategy ${formatStrategy(this.strategy)}`);
    const { done, value: answer } = this.coroutine.next();
    if (done !== true) return undefined;
    const { statistics } = this;
    return { strategy: formatStrategy(this.strategy), usedAxioms: [], comments: [], statistics, ...answer };
  }

  private solve(
    problem: Problem,
    restate: Restating = (answer) => answer,
    hasNumericModels = false,
  ): Pausable<PartialAnswer> {
    if (this.strategy.method === 'instantiation') return this.instantiate(problem, restate, hasNumericModels);
    return this.strategy.method === 'models' ? this.findModel(problem, restate) : this.saturate(problem, restate);
  }

  private *solveTranslation(task: TranslatedProblem): Pausable<PartialAnswer> {
    const { translation, problem } = task.clausesFor(this.strategy);
    if (this.strategy.method === 'models' && !translation.hasFiniteModels)
      return {
        status: 'GaveUp',
        comments: [
          'No finite model is sought for a problem with numbers, recursive datatypes or polymorphic formulas.',
        ],
      };
    const restate: Restating = (found) => {
      const answer = task.restated(found, translation);
      this.hasSaturatedInVain = found.status === 'Satisfiable' && answer.status === 'GaveUp';
      return answer;
    };
    return yield* this.solve(problem, restate, translation.hasNumericModels);
  }

  private *instantiate(problem: Problem, restate: Restating, seeksModel: boolean): Pausable<PartialAnswer> {
    const { statistics, limits } = this;
    const { audit, onProgress, onTrace } = this.control;
    this.chargeSetup(problem);
    const control = { statistics, limits, onProgress };
    const answer = restate(yield* instantiate(problem, this.strategy, control, seeksModel, onTrace));
    return audit ? withComment(answer, 'There is nothing to audit in a search by instances.') : answer;
  }

  private *findModel(given: Problem, restate: Restating): Pausable<PartialAnswer> {
    const { statistics, limits } = this;
    const { audit, onProgress } = this.control;
    const problem = withRemovedClauses(given);
    this.chargeSetup(problem);
    const answer = restate(yield* findModel(problem, this.strategy, { statistics, limits, onProgress }, this.control));
    return audit ? withComment(answer, 'There is nothing to audit in a search for a model.') : answer;
  }

  private *saturate(problem: Problem, restate: Restating): Pausable<PartialAnswer> {
    const { strategy, control } = this;
    const counts = control.audit ? new AuditCounts() : undefined;
    // An answer to a question is read off one derivation, and should be in the user's terms.
    const last = yield* this.search(
      problem,
      problem.isQuestion ? { ...strategy, splitting: 'off', unfolding: 'off', flatten: 'off' } : strategy,
      counts,
    );
    const answer = restate(answerOfSearch(last));
    return counts ? withComment(answer, concludeAudit(last, counts)) : answer;
  }

  private chargeSetup({ clauses }: Problem, preparation = 0): void {
    const work = preparation + SETUP_WORK + SETUP_WORK_PER_CLAUSE * clauses.length;
    this.statistics.work += Math.min(this.limits.stopAt, work);
  }

  /** Tries narrow selections of axioms first, if there are any. */
  private *search(given: Problem, strategy: Strategy, counts: AuditCounts | undefined): Pausable<FinishedSearch> {
    const { statistics, limits } = this;
    const { onProgress } = this.control;
    const watchers = { ...this.control, counts };
    const preparation = new WorkCounter();
    const problem = prepared(given, strategy, preparation);
    this.chargeSetup(problem, preparation.units());
    for (const selection of narrowSelections(problem, strategy)) {
      const control = { statistics, limits: stoppingBy(statistics.work + selection.work, limits), onProgress };
      const narrow = yield* searchAmong(problem, selection, strategy, control, watchers);
      if (narrow.result.kind === 'refuted' || (narrow.result.kind === 'stopped' && statistics.work >= limits.stopAt))
        return narrow;
    }
    const chosen = chosenClauses(problem, strategy);
    return yield* searchAmong(problem, { chosen }, strategy, { statistics, limits, onProgress }, watchers);
  }
}

function withComment(answer: PartialAnswer, comment: string): PartialAnswer {
  return { ...answer, comments: [...(answer.comments ?? []), comment] };
}

/** The limits, but with a stop at `work` at the latest. They follow later changes to `limits`. */
function stoppingBy(work: number, limits: WorkLimits): WorkLimits {
  return {
    get pauseAt() {
      return limits.pauseAt;
    },
    get longestLeadIn() {
      return limits.longestLeadIn;
    },
    get stopAt() {
      return Math.min(limits.stopAt, work);
    },
  };
}
