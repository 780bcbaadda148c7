/** Checks that formulas cover every relevant instance, as a skip, a dead orientation and a retirement all claim. */
import type { AuditedClause } from './audited-clause';
import { fail } from './failure';
import { termsOf } from './plain/literals';
import type { Instantiated } from './plain/reader';
import type { PlainConstraint, Tree } from './plain/tree';
import { type Bindings, substitute } from './plain/unification';
import type { Tools } from './tools';

export type PremiseInstance = Instantiated<AuditedClause>;

/** Whether one disjunct covers all ground instances. */
export function isCoveredOutright({ ordering }: Tools, premises: readonly PremiseInstance[]): boolean {
  return premises.some(({ clause, values }) => clause.covers(ordering, values));
}

/** Looks for a ground instance that matters, and in which no premise is redundant. */
export function findUncovered(
  { ordering, sampler }: Tools,
  premises: readonly PremiseInstance[],
  matters: (ground: Bindings) => boolean,
): Bindings | undefined {
  return sampler.find(
    premises.flatMap(({ clause, values }) => termsOf(clause.instance(values))),
    (ground) =>
      matters(ground) &&
      !premises.some(({ clause, values }) => clause.isRedundantAt(ordering, substituteAll(values, ground))),
  );
}

export function checkCovered(
  tools: Tools,
  claim: string,
  premises: readonly PremiseInstance[],
  conditions: readonly PlainConstraint[],
): void {
  if (isCoveredOutright(tools, premises)) return;
  const counterexample = findUncovered(tools, premises, (ground) => tools.ordering.satisfies(conditions, ground));
  if (counterexample)
    fail(`${claim} has an instance that no formula covers`, describeInstances(tools, premises, counterexample));
}

export function describeInstances(
  tools: Tools,
  premises: readonly PremiseInstance[],
  ground: Bindings,
): Record<string, string> {
  return Object.fromEntries(
    premises.flatMap(({ clause, values }, i) => [
      [i === 0 ? 'clause' : 'partner', clause.describe(tools.printer())],
      [i === 0 ? 'instance' : 'its instance', tools.printer().clause(clause.instance(substituteAll(values, ground)))],
    ]),
  );
}

function substituteAll(terms: readonly Tree[], bindings: Bindings): Tree[] {
  return terms.map((term) => substitute(term, bindings));
}
