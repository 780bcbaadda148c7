/**
 * Blocked clause elimination, after Kiesl, Suda, Seidl, Tompits and Biere. A clause is *blocked* if all its resolvents on
 * one of its literals are tautologies. Making that literal true where the clause is false then makes no other clause
 * false, so the clause can go.
 */

import { isPositive } from '../term/literal';
import type { WorkCounter } from '../term/work';
import { type ClauseSet, type Occurrence, simplifiedBy } from './clause-set';
import type { Problem } from './problem';

export function eliminateBlockedClauses(problem: Problem, work: WorkCounter): Problem {
  return simplifiedBy(problem, work, (set) => {
    const before = set.members.size;
    for (const member of set.members) {
      if (set.isOutOfWork) break;
      if (set.isSmall(member) && member.literals.some((_, index) => blocks(set, { member, index }))) set.delete(member);
    }
    return set.members.size < before;
  });
}

function blocks(set: ClauseSet, own: Occurrence): boolean {
  const literal = own.member.literals[own.index];
  const [predicate, positive] = [set.predicateOf(literal), isPositive(literal)];
  if (!set.isFree(predicate)) return false;
  const clashes = (other: Occurrence): boolean =>
    isPositive(other.member.literals[other.index]) !== positive &&
    (positive ? set.resolvent(other, own) : set.resolvent(own, other)) !== undefined;
  for (const partner of set.with(predicate, !positive))
    if (!set.isSmall(partner) || set.occurrencesIn(partner, predicate).some(clashes)) return false;
  return true;
}
