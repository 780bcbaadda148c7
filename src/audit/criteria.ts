/** The redundancy criteria, by which an inference is redundant although no disjunct covers it. */
import type { PremiseInstance } from './coverage';
import { instanceOf, isSameLiteral, isUnitEquation, type PlainClause, termsOf } from './plain/literals';
import { closure, type PlainOrdering } from './plain/ordering';
import type { Tree } from './plain/tree';
import { match } from './plain/unification';
import type { RedundancyStatus } from './redundancy-status';
import { join, type RewriteSystem, type Unit } from './rewriting';

/** Blocking: whether a smaller instance of a unit rewrites the value of a variable. */
export function isBlocked(ordering: PlainOrdering, rules: RewriteSystem, { clause, values }: PremiseInstance): boolean {
  const instance = closure(clause.literals, clause.bindings(values));
  return values.some((value) =>
    rules.reduces(value, ({ unit, bindings }) => ordering.greaterClosure(instance, closure(unit.literals, bindings))),
  );
}

/** Prime superposition (Kapur, Musser and Narendran): whether a unit rewrites a proper subterm of the overlap. */
export function isComposite(rules: RewriteSystem, overlap: Tree): boolean {
  return overlap.args.some((arg) => rules.reduces(arg));
}

/**
 * Connectedness (Bachmair and Dershowitz), for a superposition between units: whether usable units connect the sides of
 * the conclusion. Each step has to descend, or end below a side of the main premise.
 */
export function judgeConnectedness<U extends Unit>(
  ordering: PlainOrdering,
  rules: RewriteSystem<U>,
  { clause, values }: PremiseInstance,
  conclusion: PlainClause,
  isUsable: (unit: U) => boolean = () => true,
): RedundancyStatus {
  if (!isUnitEquation(clause.literals) || !isUnitEquation(conclusion)) return 'needed';
  const peaks = termsOf(clause.instance(values));
  return join(conclusion[0].sides, (term) =>
    [...rules.reducts(term, ({ unit }) => isUsable(unit))].filter((next) =>
      [term, ...peaks].some((bound) => ordering.greater(bound, next)),
    ),
  );
}

/** Whether the partner's remaining literals include those of a literal constraint of the main premise. */
export function meetsLiteralConstraint({ clause, values }: PremiseInstance, leftOver: PlainClause): boolean {
  return clause.literalConstraints.some(({ pattern, literals }) => {
    const bindings = match(pattern, values);
    return (
      bindings !== undefined &&
      instanceOf(literals, bindings).every((literal) => leftOver.some((other) => isSameLiteral(literal, other)))
    );
  });
}
