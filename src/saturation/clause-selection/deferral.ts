/**
 * Lets the degree of redundancy steer clause selection. When a clause of high degree is selected, it is *deferred*: it
 * stays among the clauses that simplify, but goes back into the passive set with more weight. Its conclusions weigh more too.
 *
 * No clause is deferred twice, and the age queue ignores weights, so the selection stays fair.
 */

import type { CompactInference } from '../../clause/inference';
import type { Degree, KeptClause } from '../../clause/kept-clause';
import { ALLOWANCES, Budget } from '../../redundancy/budget';
import type { DegreeEstimator } from '../../redundancy/degree';
import type { Strategy } from '../../settings/table';
import { Random } from '../../term/random';
import type { WorkCounter } from '../../term/work';

export class Deferral {
  /** What the weights of a deferred clause are multiplied by. */
  readonly factor: number;
  private readonly inheritedCost: number;
  private readonly budget: Budget;
  private readonly control: RandomControl | undefined;

  constructor(
    private readonly work: WorkCounter,
    private readonly estimators: readonly DegreeEstimator[],
    strategy: Strategy,
  ) {
    this.factor = 1 + strategy['deferral-cost'] / 100;
    this.inheritedCost = strategy['inherited-cost'] / 100;
    this.budget = new Budget(work, ALLOWANCES[strategy.effort].degrees);
    this.control = strategy['random-deferral'] === 'on' ? new RandomControl() : undefined;
  }

  /** Estimates the degree of a clause that has just been kept. Input clauses and hinted ones are never deferred. */
  assess(kept: KeptClause): void {
    for (const estimator of this.estimators) estimator.note?.(kept);
    if (kept.clause.generation === 0 || kept.variableCount === 0 || kept.subsumesHint) return;
    for (const estimator of this.estimators)
      kept.highDegree ??= this.budget.attempt(() => estimator.highDegreeOf(kept));
    // Deferring saves about what a clause costs on average. So sampling goes on only where it finds enough to pay for itself.
    if (kept.highDegree !== undefined) this.budget.earn(this.work.ticks() / (kept.id + 1));
    if (this.control) kept.highDegree = this.control.exchange(kept.highDegree);
  }

  /** Whether to defer the selected clause. It says so once at most. */
  defers(selected: KeptClause): boolean {
    if (selected.highDegree === undefined || selected.wasDeferred || this.factor === 1) return false;
    return (selected.wasDeferred = true);
  }

  /** What the weights of the conclusion are multiplied by. */
  inheritedFactor({ main, partner }: CompactInference): number {
    return 1 + this.inheritedCost * (passesOn(main.premise) + passesOn(partner.premise));
  }
}

/** Conclusions of an equation that joins under some orders are as useful as any, so only the other kind counts. */
function passesOn({ highDegree }: KeptClause): number {
  return highDegree?.kind === 'instances' ? 1 : 0;
}

const CONTROL_WINDOW = 32;

/** The control for experiments. It hands each estimate to a later clause at random, so as many are deferred, but others. */
class RandomControl {
  private readonly random = new Random(0);
  private readonly held = new Array<Degree | undefined>(CONTROL_WINDOW).fill(undefined);

  exchange(degree: Degree | undefined): Degree | undefined {
    const place = this.random.below(CONTROL_WINDOW);
    const earlier = this.held[place];
    this.held[place] = degree;
    return earlier;
  }
}
