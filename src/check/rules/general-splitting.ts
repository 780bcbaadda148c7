import type { AnnotatedFormula, Formula } from '../../tptp/syntax';
import { splitPrefix, universalClosure } from '../formula/syntax';
import { assertedClause, type Context, type Objection } from '../step';
import { isVariant } from '../variant';

/**
 *    ∀x ∀y (C ∨ D)
 *   ───────────────   no x is free in D
 *   ∀y ((∀x C) ∨ D)
 */
export function generalSplitting(
  step: AnnotatedFormula,
  parents: readonly AnnotatedFormula[],
  { vocabulary }: Context,
): Objection {
  const premise = parents.length === 1 ? assertedClause(parents[0], vocabulary) : undefined;
  if (!premise) return 'takes one clause as its parent';
  const prenex = withQuantifiersInFront(universalClosure(step));
  const conclusion = prenex && assertedClause({ ...step, formula: prenex }, vocabulary);
  return conclusion && isVariant(premise, conclusion)
    ? undefined
    : `does not give this formula from ${parents[0].name}`;
}

/** For a closed formula ∀y ((∀x C) ∨ D) in which no x has the name of a y. */
function withQuantifiersInFront(formula: Formula): Formula | undefined {
  const outer = splitPrefix(formula);
  if (outer.matrix.kind !== 'or') return undefined;
  const [first, ...rest] = outer.matrix.operands;
  const inner = splitPrefix(first);
  if (inner.variables.some(({ name }) => outer.variables.some((other) => other.name === name))) return undefined;
  const operands = [inner.matrix, ...rest].flatMap((each) => (each.kind === 'or' ? each.operands : each));
  return { kind: 'forall', variables: [...outer.variables, ...inner.variables], body: { kind: 'or', operands } };
}
