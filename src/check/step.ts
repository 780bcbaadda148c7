import type { AnnotatedFormula, GeneralTerm } from '../tptp/syntax';
import { readClause, type Clause } from './clauses';

/** Why a step is refused, or nothing if it holds. */
export type Objection = string | undefined;

/** The rule behind `inference(name, [status(…)], [parents])`. */
export interface InferenceRule {
  readonly status: string;
  readonly check: (step: AnnotatedFormula, parents: readonly AnnotatedFormula[]) => Objection;
}

/** The rule behind `introduced(name, …)`, which also gets the annotation's further arguments. */
export type IntroductionRule = (step: AnnotatedFormula, details: readonly GeneralTerm[]) => Objection;

export function isConjecture({ role }: AnnotatedFormula): boolean {
  return role === 'conjecture' || role === 'question';
}

/** The clause that a statement asserts, if any. A conjecture asserts nothing. */
export function assertedClause(statement: AnnotatedFormula, copy = 0): Clause | undefined {
  return statement.language === 'cnf' && !isConjecture(statement) ? readClause(statement.formula, copy) : undefined;
}

export function isEmptyClause(statement: AnnotatedFormula): boolean {
  const { formula } = statement;
  return formula.kind === 'truth' && !formula.value && !isConjecture(statement);
}
