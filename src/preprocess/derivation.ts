/** How the clauses follow from the input. Steps only point at existing formulas, which `proof/` prints if asked. */

import type { FlatLiteral, FlatTerm } from '../term/flat';
import type { Sort, SymbolId } from '../term/signature';
import type { AnnotatedFormula } from '../tptp/syntax';
import type { Formula } from './formula';

export type Step = InputStep | NegationStep | FormulaStep | ClauseStep;

export interface InputStep {
  readonly kind: 'input';
  readonly statement: AnnotatedFormula;
}

/** The negation of the conjunction of all conjectures. */
export interface NegationStep {
  readonly kind: 'negation';
  readonly formula: Formula;
  readonly sorts: readonly Sort[];
  readonly parents: readonly InputStep[];
}

export interface FormulaStep {
  readonly kind: 'formula';
  readonly rule: FormulaRule;
  readonly formula: Formula;
  /** The sort of each variable, by its number. */
  readonly sorts: readonly Sort[];
  readonly parents: readonly Step[];
  readonly newSymbols?: readonly SymbolId[];
  /** For `skolemize`: the existential variables from left to right, each with the term that replaces it. */
  readonly witnesses?: readonly Witness[];
}

export type FormulaRule =
  | 'simplify'
  | 'expand_distinct'
  | 'split_equivalence'
  | 'definition'
  | 'fold_definitions'
  | 'nnf'
  | 'miniscope'
  | 'general_splitting'
  | 'rectify'
  | 'skolemize'
  | 'tell_apart';

export interface Witness {
  readonly variable: number;
  readonly term: FlatTerm;
}

export interface ClauseStep {
  readonly kind: 'clause';
  readonly rule:
    | 'truth_removal'
    | 'distinct_objects'
    | 'distribute'
    | 'unfold_definitions'
    | 'instantiation'
    | 'resolution'
    | 'flat_resolution'
    | 'equality_resolution';
  readonly literals: readonly FlatLiteral[];
  readonly parents: readonly Step[];
}

/** A closed formula and the step that concludes it, up to simplification. */
export interface Sentence extends Pick<FormulaStep, 'formula' | 'sorts'> {
  readonly origin: Step;
}

export function conclude(step: Omit<FormulaStep, 'kind'>): Sentence {
  return { formula: step.formula, sorts: step.sorts, origin: { kind: 'formula', ...step } };
}

export function derive(rule: FormulaRule, formula: Formula, parent: Sentence): Sentence {
  return conclude({ rule, formula, sorts: parent.sorts, parents: [parent.origin] });
}
