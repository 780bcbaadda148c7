/**
 * A conclusion that is a proper part of a premise's instance makes that instance redundant. That is so after equality
 * resolution and factoring, and after resolution with a unit.
 */

import type { CompactInference } from '../../clause/inference';
import type { KeptClause } from '../../clause/kept-clause';
import type { ConclusionStep } from '../../redundancy/admissible-steps';
import type { RedundancyEngine } from '../../redundancy/engine';

export class ProperParts implements ConclusionStep {
  constructor(private readonly redundancy: RedundancyEngine) {}

  premiseOf({ rule, main, partner }: CompactInference): KeptClause | undefined {
    if (rule.name === 'equality_resolution' || rule.name === 'factoring') return main.premise;
    if (rule.name !== 'resolution') return undefined;
    if (partner.premise.isUnit) return main.premise;
    return main.premise.isUnit ? partner.premise : undefined;
  }

  record({ premises }: CompactInference, premise: KeptClause): boolean {
    return this.redundancy.recordPattern(premise, { kind: 'part' }, premises.indexOf(premise));
  }
}
