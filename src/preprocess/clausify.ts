/** From statements to clauses. Every stage preserves both satisfiability and unsatisfiability. */

import { hasPositiveEquation } from '../term/flat';
import type { Statement } from '../tptp/syntax';
import type { ClauseStep } from './derivation';
import { distinctObjectClauses, tellApart } from './distinct';
import { clauseNormalForm } from './normal-form';
import { isConjecture, type Premise, readPremises } from './premises';
import { type InputClause, type Problem, renumber } from './problem';
import { dropPureClauses } from './pure';
import { SymbolTable } from './symbols';
import { unfoldDefinitions } from './unfold';
import { dropUnusedDefinitions } from './unused-definitions';

export function clausify(statements: readonly Statement[]): Problem {
  const symbols = new SymbolTable(statements);
  const { signature, distinctObjects } = symbols;
  const formulas = statements.filter((statement) => statement.kind === 'formula');
  const conjectures = formulas.filter(isConjecture);
  const isQuestion = conjectures.length === 1 && conjectures[0].role === 'question';
  const premises = readPremises(formulas, symbols);
  const inputSymbols = signature.symbols.length;
  // Whoever writes clauses gets those very clauses, unless a strategy changes them.
  const isClausal = formulas.every(({ language }) => language === 'cnf');

  const needed = isClausal ? premises : dropUnusedDefinitions(premises, signature);
  const all = needed.flatMap((premise, family) => clausesOf(premise, family, symbols));
  const clauses = isClausal ? all : dropPureClauses(all, signature);
  const hasConjecture = conjectures.length > 0;
  const folded = { signature, inputSymbols, distinctObjects, clauses, hasConjecture, isQuestion };
  // An answer should be in the user's terms.
  const problem = unfoldDefinitions(folded, isClausal || isQuestion ? 'off' : 'linear');

  // Without a positive equation, a model need not identify any two constants.
  if (!problem.clauses.some(({ literals }) => hasPositiveEquation(signature, literals))) return problem;
  const unequal = distinctObjectClauses(symbols).map((step, i) => inputClause(step, false, needed.length + i));
  return { ...problem, clauses: [...problem.clauses, ...unequal] };
}

function clausesOf(premise: Premise, family: number, symbols: SymbolTable): InputClause[] {
  const { isGoal, origin } = premise;
  if (premise.kind === 'clause') return [{ literals: premise.literals, isGoal, family, origin }];
  const steps =
    premise.kind === 'distinct' ? tellApart(premise.constants, [origin], symbols) : clauseNormalForm(premise, symbols);
  return steps.map((step) => inputClause(step, isGoal, family));
}

function inputClause(origin: ClauseStep, isGoal: boolean, family: number): InputClause {
  return { literals: renumber(origin.literals), isGoal, family, origin };
}
