/**
 * Prime superposition, after Kapur, Musser and Narendran: an inference is redundant if a unit rewrites a proper subterm of
 * the overlap, that is, of the unified terms or atoms. No instance of the positive premise is then productive in the
 * model construction.
 */

import type { CompactInference } from '../../clause/inference';
import type { CriterionTest } from '../../redundancy/admissible-steps';
import type { RedundancyCriterion } from '../../redundancy/observer';
import type { Substitution } from '../../term/substitution';
import type { Term } from '../../term/term';
import { type RewriteRules, unitWithin } from '../simplifying/rewrite-rules';

export class PrimeSuperposition implements CriterionTest {
  constructor(
    private readonly rules: RewriteRules,
    private readonly unifier: Substitution,
  ) {}

  criterionFor({ rule, main, position, assertions }: CompactInference): RedundancyCriterion | undefined {
    if (this.rules.age === 0 || (rule.name !== 'superposition' && rule.name !== 'resolution')) return undefined;
    const overlap = rule.name === 'superposition' ? (position as Term) : main.term;
    const unit = unitWithin(this.rules.reducerBelow(this.unifier.apply(overlap)), assertions);
    return unit && { kind: 'prime', unit, overlap };
  }
}
