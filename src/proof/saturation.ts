/**
 * A saturated set as TPTP, with each clause's redundancy formula in a comment below it. The definitions that were unfolded
 * come first, since they extend a model of the set to the symbols that it lacks.
 */
import { ClauseState } from '../clause/kept-clause';
import type { Problem } from '../preprocess/problem';
import type { Disjunct } from '../redundancy/partial-clause';
import type { SaturatedClause } from '../saturation/control';
import type { TermBank } from '../term/bank';
import { toFlatLiteral } from '../term/literal';
import { type Term, variable, VariableBank } from '../term/term';
import { toFlat } from '../term/traversal';
import { formatTerm } from '../tptp/printer';
import { clauseSyntax, declarationsOf, termSyntax } from './syntax';
import { formatDeclaration, formatNamed } from './tstp';

export function* describeSaturation(
  { definitions = [] }: Problem,
  bank: TermBank,
  clauses: readonly SaturatedClause[],
): Generator<string> {
  const { signature } = bank;
  yield* declarationsOf(signature).map(formatDeclaration);
  for (const [index, { literals }] of definitions.entries())
    yield formatNamed({ ...clauseSyntax(signature, literals), name: `d${index + 1}`, role: 'definition' });
  for (const [index, { premise, disjuncts }] of clauses.entries()) {
    const literals = premise.clause.literals.map((literal) => toFlatLiteral(bank, literal));
    yield formatNamed({ ...clauseSyntax(signature, literals), name: `c${index + 1}`, role: 'plain' });
    if (premise.state === ClauseState.Retired) yield '%   \\ $true';
    else if (disjuncts.length > 0) yield `%   \\ ${disjuncts.map((each) => formatDisjunct(bank, each)).join(' | ')}`;
  }
}

/** Variables that the clause does not have are existentially quantified. */
function formatDisjunct(bank: TermBank, { pattern, constraints }: Disjunct): string {
  const text = (term: Term): string => formatTerm(termSyntax(bank.signature, toFlat(bank, term)));
  const conjuncts = [
    ...pattern.flatMap((term, i) => (term === variable(i, VariableBank.Plain) ? [] : [`X${i} = ${text(term)}`])),
    ...constraints.map(({ greater, smaller }) => `${text(greater)} > ${text(smaller)}`),
  ];
  return conjuncts.length > 1 ? `(${conjuncts.join(' & ')})` : (conjuncts[0] ?? '$true');
}
