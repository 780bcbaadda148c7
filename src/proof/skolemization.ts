/** The clausifier Skolemises a formula in one pass. TPTP asks for a step for each variable, under a name of its own. */

import type { FormulaStep, Step, Witness } from '../preprocess/derivation';
import { type Formula, forEachSubformula } from '../preprocess/formula';
import { replaceExistentials } from '../preprocess/skolemize';

/**
 * Each step repeats the formula. If all together would have more symbols than this, the one step stays. So many are about
 * a megabyte, which is written well within the second that a proof gets at the time limit.
 */
const LARGEST_EXPANSION = 100_000;

/** Steps that lead from the parent of a `skolemize` step to its conclusion. */
export function* oneVariableAtATime(step: FormulaStep, witnesses: readonly Witness[]): Generator<FormulaStep> {
  const premise = step.parents[0] as FormulaStep;
  if (witnesses.length * sizeOf(premise.formula) > LARGEST_EXPANSION) return yield step;
  const { variables, sorts } = uniqueVariables(witnesses, premise);
  const terms = variables.map((variable): readonly number[] => [~variable]);
  let parent: Step = premise;
  if (sorts.length > premise.sorts.length) {
    const formula = replaceExistentials(premise.formula, terms);
    yield (parent = { kind: 'formula', rule: 'rectify', formula, sorts, parents: [parent] });
  }
  for (const [i, { term }] of witnesses.entries()) {
    terms[i] = term;
    const formula = replaceExistentials(premise.formula, terms);
    const witness = { variable: variables[i], term };
    yield (parent = { ...step, formula, sorts, parents: [parent], newSymbols: [term[0]], witnesses: [witness] });
  }
}

/** Expanding an equivalence and miniscoping both copy quantifiers. Each existential copy gets a new variable. */
function uniqueVariables(
  witnesses: readonly Witness[],
  premise: FormulaStep,
): { variables: number[]; sorts: FormulaStep['sorts'] } {
  const binders = new Map<number, number>();
  forEachSubformula(premise.formula, (formula) => {
    if ('variables' in formula) for (const each of formula.variables) binders.set(each, (binders.get(each) ?? 0) + 1);
  });
  const sorts = [...premise.sorts];
  const variables = witnesses.map(({ variable }) =>
    binders.get(variable) === 1 ? variable : sorts.push(sorts[variable]) - 1,
  );
  return { variables, sorts };
}

function sizeOf(root: Formula): number {
  let size = 0;
  forEachSubformula(root, (formula) => (size += formula.kind === 'literal' ? formula.atom.length : 1));
  return size;
}
