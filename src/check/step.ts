/** What a rule is given and what it answers, and how a step is read as a clause. */

import type { AnnotatedFormula, Formula, GeneralTerm } from '../tptp/syntax';
import { type Clause, readClause } from './clauses';
import { splitPrefix } from './formula/syntax';
import type { Vocabulary } from './formula/vocabulary';

/** Why a step is refused, or nothing if it holds. */
export type Objection = string | undefined;

/** What a rule may consult besides the step and its parents. */
export interface Context {
  readonly vocabulary: Vocabulary;
  readonly conjectures: readonly AnnotatedFormula[];
  /** The list that follows the rule's name in the step's source. */
  readonly notes: readonly GeneralTerm[];
}

/** The rule behind `inference(name, [status(…)], [parents])`. */
export interface InferenceRule {
  /** A step must have one of them. */
  readonly statuses: readonly string[];
  readonly check: (step: AnnotatedFormula, parents: readonly AnnotatedFormula[], context: Context) => Objection;
}

/** The rule behind `introduced(name, …)`. */
export type IntroductionRule = (step: AnnotatedFormula, context: Context) => Objection;

export function isConjecture({ role }: Pick<AnnotatedFormula, 'role'>): boolean {
  return role === 'conjecture' || role === 'question';
}

/** The clause that a statement asserts, if any. A conjecture asserts nothing. */
export function assertedClause(statement: AnnotatedFormula, vocabulary: Vocabulary, copy = 0): Clause | undefined {
  return isConjecture(statement) ? undefined : clauseIn(statement.formula, vocabulary, copy);
}

/** The clause that follows a formula's universal quantifiers, if any. */
export function clauseIn(formula: Formula, vocabulary: Vocabulary, copy: number): Clause | undefined {
  const { variables, matrix } = splitPrefix(formula);
  const scope = new Map(variables.map(({ name, sort }) => [name, sort]));
  return readClause(matrix, copy, (term) => vocabulary.sortOf(term, scope));
}

export function isEmptyClause(statement: Pick<AnnotatedFormula, 'role' | 'formula'>): boolean {
  const { formula } = statement;
  return formula.kind === 'truth' && !formula.value && !isConjecture(statement);
}
