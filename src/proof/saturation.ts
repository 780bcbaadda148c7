/**
 * A saturated set as TPTP, with each clause's redundancy formula in a comment below it. The definitions that were unfolded
 * come first, since they extend a model of the set to the symbols that it lacks.
 */
import { ClauseState } from '../clause/kept-clause';
import type { Problem } from '../preprocess/problem';
import type { Disjunct } from '../redundancy/formulas';
import type { SaturatedClause } from '../saturation/control';
import type { TermBank } from '../term/bank';
import { toFlatLiteral } from '../term/literal';
import { VariableBank, type Term, variable } from '../term/term';
import { toFlat } from '../term/traversal';
import { annotatedClause, formatFlatTerm } from './clause-text';
import { typeDeclarations } from './problem-text';

export function* describeSaturation(
  problem: Problem,
  bank: TermBank,
  clauses: readonly SaturatedClause[],
): Generator<string> {
  const { signature, definitions = [] } = problem;
  yield* typeDeclarations(problem);
  for (const [index, { literals }] of definitions.entries())
    yield annotatedClause(signature, `d${index + 1}`, 'definition', literals);
  for (const [index, { premise, disjuncts }] of clauses.entries()) {
    const literals = premise.clause.literals.map((literal) => toFlatLiteral(bank, literal));
    yield annotatedClause(signature, `c${index + 1}`, 'plain', literals);
    if (premise.state === ClauseState.Retired) yield '%   \\ $true';
    else if (disjuncts.length > 0) yield `%   \\ ${disjuncts.map((each) => formatDisjunct(bank, each)).join(' | ')}`;
  }
}

/** Variables that the clause does not have are existentially quantified. */
function formatDisjunct(bank: TermBank, { pattern, constraints }: Disjunct): string {
  const text = (term: Term): string => formatFlatTerm(bank.signature, toFlat(bank, term));
  const conjuncts = [
    ...pattern.flatMap((term, i) => (term === variable(i, VariableBank.Plain) ? [] : [`X${i} = ${text(term)}`])),
    ...constraints.map(({ greater, smaller }) => `${text(greater)} > ${text(smaller)}`),
  ];
  return conjuncts.length > 1 ? `(${conjuncts.join(' & ')})` : (conjuncts[0] ?? '$true');
}
