import type { AnnotatedFormula, Statement } from '../tptp/syntax';
import { assertedClause, isConjecture, type Objection } from './step';
import { isVariant } from './variant';

/** The formulas of a problem by name. A name may be used more than once. */
export type Inputs = ReadonlyMap<string, readonly AnnotatedFormula[]>;

export function indexInputs(problem: readonly Statement[]): Inputs {
  const inputs = new Map<string, AnnotatedFormula[]>();
  for (const statement of problem) {
    if (statement.kind !== 'formula') continue;
    if (!inputs.get(statement.name)?.push(statement)) inputs.set(statement.name, [statement]);
  }
  return inputs;
}

/** A step that claims to be the problem's formula `name`. */
export function checkLeaf(step: AnnotatedFormula, name: string, inputs: Inputs): Objection {
  const originals = inputs.get(name);
  if (!originals) return `the problem has no formula named ${name}`;
  if (originals.every(isConjecture)) return `${name} is a conjecture, not a premise`;
  const clause = assertedClause(step);
  if (!clause) return 'it does not assert a clause';
  const found = originals.some((original) => {
    const expected = assertedClause(original, 1);
    return expected !== undefined && isVariant(expected, clause);
  });
  return found ? undefined : `it differs from ${name} in the problem`;
}
