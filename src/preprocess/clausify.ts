/** From statements to clauses. Every stage preserves both satisfiability and unsatisfiability. */

import { hasPositiveEquation } from '../term/flat';
import type { Signature } from '../term/signature';
import { asksQuestion, isConjecture } from '../tptp/roles';
import type { Statement } from '../tptp/syntax';
import type { ClauseStep } from './derivation';
import { distinctObjectClauses, tellApart } from './distinct';
import { type InputFormula, readInputFormulas } from './input-formulas';
import { clauseNormalForm } from './normal-form';
import { type InputClause, type Problem, renumber } from './problem';
import { dropPureClauses } from './pure';
import { SymbolTable } from './symbols';
import { unfoldDefinitions } from './unfold';
import { dropUnusedDefinitions } from './unused-definitions';

export interface ClausifyOptions {
  /** No new symbol gets one of these. */
  readonly reservedNames?: Iterable<string>;
  /** Whether function definitions may be unfolded. */
  readonly unfolds?: boolean;
}

export function clausify(
  statements: readonly Statement[],
  { reservedNames = [], unfolds = true }: ClausifyOptions = {},
): Problem {
  const symbols = new SymbolTable(statements);
  const { signature, distinctObjects } = symbols;
  for (const name of reservedNames) signature.reserve(name);
  const formulas = statements.filter((statement) => statement.kind === 'formula');
  const isQuestion = asksQuestion(formulas);
  const inputs = readInputFormulas(formulas, symbols);
  const inputSymbols = signature.symbols.length;
  // A problem that is already in CNF keeps exactly its clauses, unless a strategy changes them.
  const isClausal = formulas.every(({ language }) => language === 'cnf');

  const needed = isClausal ? inputs : dropUnusedDefinitions(inputs, signature);
  const all = needed.flatMap((input, formulaNumber) => clausesOf(input, formulaNumber, signature));
  const clauses = isClausal ? all : dropPureClauses(all, signature);
  const hasConjecture = formulas.some(isConjecture);
  const setAside = { inputs: without(inputs, needed), clauses: without(all, clauses) };
  const folded = { statements, signature, inputSymbols, distinctObjects, clauses, setAside, hasConjecture, isQuestion };
  // Definitions stay folded in a question, so that its answer is in the user's own symbols.
  const problem = unfoldDefinitions(folded, isClausal || isQuestion || !unfolds ? 'off' : 'linear');

  // Without a positive equation nothing can force two constants to be equal, so distinctness needs no axioms.
  if (!problem.clauses.some(({ literals }) => hasPositiveEquation(signature, literals))) return problem;
  const unequal = distinctnessClauses(problem, needed.length);
  return { ...problem, clauses: [...problem.clauses, ...unequal] };
}

/** Restores the clauses that preprocessing removed, so that a model of the result is a model of the input. */
export function withRemovedClauses(given: Problem): Problem {
  const problem = { ...given, signature: given.signature.copy() };
  const { signature, setAside, definitions = [] } = problem;
  const clauses = [
    ...problem.clauses,
    ...definitions,
    ...setAside.clauses,
    ...setAside.inputs.flatMap((input, formulaNumber) => clausesOf(input, formulaNumber, signature)),
    ...distinctnessClauses(problem, 0),
  ];
  return { ...problem, clauses };
}

function without<T>(all: readonly T[], some: readonly T[]): T[] {
  const kept = new Set(some);
  return all.filter((each) => !kept.has(each));
}

function distinctnessClauses({ distinctObjects, signature }: Problem, firstNumber: number): InputClause[] {
  const steps = distinctObjectClauses([...distinctObjects.keys()], signature);
  return steps.map((step, i) => inputClause(step, false, firstNumber + i));
}

function clausesOf(input: InputFormula, formulaNumber: number, signature: Signature): InputClause[] {
  const { isGoal, origin } = input;
  if (input.kind === 'clause') return [{ literals: input.literals, isGoal, formulaNumber, origin }];
  const steps =
    input.kind === 'distinct' ? tellApart(input.constants, origin, signature) : clauseNormalForm(input, signature);
  return steps.map((step) => inputClause(step, isGoal, formulaNumber));
}

function inputClause(origin: ClauseStep, isGoal: boolean, formulaNumber: number): InputClause {
  return { literals: renumber(origin.literals), isGoal, formulaNumber, origin };
}
