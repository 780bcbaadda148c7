/** Equality of clauses as multisets of literals, up to renaming and the symmetry of equations. */

import { clauseShape, copies, mapTerms, type Clause } from './clauses';
import { candidateRenamings, type Renaming } from './renaming';
import { Matcher } from './matching';
import { mapVariables, type Term } from './terms';

export function isVariant(a: Clause, b: Clause): boolean {
  if (a.length !== b.length || clauseShape(a) !== clauseShape(b)) return false;
  const matcher = new Matcher();
  if (a.every((literal, i) => matcher.matchLiteral(literal, b[i])) && isRenaming(matcher.bindings)) return true;
  for (const renaming of candidateRenamings(a, b)) {
    if (isRenaming(renaming) && sameMultiset(rename(a, renaming), b)) return true;
  }
  return false;
}

function isRenaming(renaming: Renaming): boolean {
  const values = [...renaming.values()];
  return (
    values.every(({ kind }) => kind === 'variable') && new Set(values.map(({ name }) => name)).size === values.length
  );
}

function rename(clause: Clause, renaming: Renaming): Clause {
  const renamed = (variable: Term): Term => ({ ...(renaming.get(variable.name) ?? variable), sort: variable.sort });
  return mapTerms(clause, (term) => mapVariables(term, renamed));
}

function sameMultiset(a: Clause, b: Clause): boolean {
  return copies([...a, ...b]).every((group) => 2 * group.filter((index) => index < a.length).length === group.length);
}
