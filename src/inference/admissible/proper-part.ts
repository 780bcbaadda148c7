/**
 * A conclusion that is a proper part of a premise's instance makes that instance redundant. That is so after equality
 * resolution and factoring, and after resolution with a unit.
 */
import type { KeptClause, Side } from '../../clause/kept-clause';
import type { GeneratingRule } from '../generating/rule';

export function premiseWithProperPart(rule: GeneratingRule, main: Side, partner: Side): KeptClause | undefined {
  if (rule.name === 'equality_resolution' || rule.name === 'factoring') return main.premise;
  if (rule.name !== 'resolution') return undefined;
  if (partner.premise.isUnit) return main.premise;
  return main.premise.isUnit ? partner.premise : undefined;
}
