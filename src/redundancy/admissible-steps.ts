/**
 * A redundancy formula only grows, by disjuncts that are *admissible*: true only of redundant instances. An admissible
 * step is a way to find such disjuncts. The paper's is the demodulation step; the others are in inference/admissible/,
 * and docs/calculus.md has the argument for each. A *redundancy criterion*, such as blocking, finds no disjunct and only
 * skips one inference.
 */

import { isSubset } from '../clause/assertions';
import type { CompactInference } from '../clause/inference';
import type { KeptClause } from '../clause/kept-clause';
import type { RedundancyEngine } from './engine';
import type { RedundancyCriterion } from './observer';

/** Fills the formula of the given clause before its first inference. */
export interface InitialStep {
  /** Returns whether the formula now covers the whole clause. */
  fillFormula(given: KeptClause): boolean;
}

/** Records the instances of a premise that a conclusion has made redundant. */
export interface ConclusionStep {
  /** The premise that the step can add a disjunct to, if it applies to the inference at all. */
  premiseOf(inference: CompactInference): KeptClause | undefined;
  /** Returns whether it has added one. */
  record(inference: CompactInference, premise: KeptClause): boolean;
}

/** Shows an inference redundant, but no instance of a premise, and so has nothing to record. */
export interface CriterionTest {
  criterionFor(inference: CompactInference): RedundancyCriterion | undefined;
}

export interface StepLists {
  readonly initial: readonly InitialStep[];
  readonly afterConclusion: readonly ConclusionStep[];
  /** Tried before a conclusion is built. */
  readonly cheapCriteria: readonly CriterionTest[];
  /** Tried when a conclusion leaves the passive set. */
  readonly costlyCriteria: readonly CriterionTest[];
  /** Whether a formula may rest on assertions that its clause lacks. */
  readonly hasSplitConstraints: boolean;
}

export class AdmissibleSteps {
  constructor(
    private readonly engine: RedundancyEngine,
    private readonly lists: StepLists,
  ) {}

  /** Returns whether the given clause is redundant as a whole. */
  beforeActivation(given: KeptClause): boolean {
    return this.lists.initial.some((step) => step.fillFormula(given));
  }

  skipsWhenFound(inference: CompactInference): boolean {
    return this.skips(inference, this.lists.cheapCriteria);
  }

  /** Ask this only if no disjunct rests on the conclusion. */
  skipsWhenSelected(inference: CompactInference): boolean {
    return this.skips(inference, this.lists.costlyCriteria);
  }

  /**
   * Returns the premise whose formula now rests on the conclusion, if any. Call it only once the conclusion is kept or
   * known to be redundant, since a disjunct without its conclusion could lead to a false Satisfiable.
   */
  afterConclusion(inference: CompactInference): KeptClause | undefined {
    const { afterConclusion: steps, hasSplitConstraints } = this.lists;
    for (let i = 0; i < steps.length; i++) {
      const premise = steps[i].premiseOf(inference);
      if (premise === undefined) continue;
      const mayRecord = hasSplitConstraints || isSubset(inference.assertions, premise.clause.assertions);
      if (mayRecord && steps[i].record(inference, premise)) return premise;
    }
    return undefined;
  }

  private skips(inference: CompactInference, tests: readonly CriterionTest[]): boolean {
    for (let i = 0; i < tests.length; i++) {
      const criterion = tests[i].criterionFor(inference);
      if (criterion === undefined) continue;
      this.engine.skipByCriterion(inference, criterion);
      return true;
    }
    return false;
  }
}
