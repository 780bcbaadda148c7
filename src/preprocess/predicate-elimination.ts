/**
 * Predicate elimination, after Khasidashvili and Korovin. If no clause has a predicate twice, the clauses that have it can
 * be replaced by all their resolvents on it, as in the procedure of Davis and Putnam. That preserves satisfiability, and is
 * done where the clauses do not grow much.
 */

import type { SymbolId } from '../term/signature';
import type { WorkCounter } from '../term/work';
import { type ClauseSet, type Member, type Resolvent, simplifiedBy } from './clause-set';
import type { Problem } from './problem';

const MOST_PAIRS = 200;

/** `tolerance` is the size that the resolvents may have, in percent of that of the clauses that they replace. */
export function eliminatePredicates(problem: Problem, tolerance: number, work: WorkCounter): Problem {
  if (tolerance === 0) return problem;
  return simplifiedBy(problem, work, (set) => {
    const predicates = [...problem.signature.symbols.keys()].filter((symbol) => set.isFree(symbol));
    return predicates.filter((each) => !set.isOutOfWork && eliminate(set, each, tolerance / 100)).length > 0;
  });
}

function eliminate(set: ClauseSet, predicate: SymbolId, growth: number): boolean {
  const [negatives, positives] = [set.with(predicate, false), set.with(predicate, true)];
  if (negatives.size + positives.size === 0 || negatives.size * positives.size > MOST_PAIRS) return false;
  const replaced = [...negatives, ...positives];
  const isPure = negatives.size === 0 || positives.size === 0;
  const isSingular = (member: Member): boolean =>
    set.isSmall(member) && set.occurrencesIn(member, predicate).length === 1;
  if (!isPure && !replaced.every(isSingular)) return false;

  const resolvents: Resolvent[] = [];
  let room = growth * replaced.reduce((sum, { size }) => sum + size, 0);
  for (const negative of negatives) {
    for (const positive of positives) {
      const [[denied], [asserted]] = [negative, positive].map((member) => set.occurrencesIn(member, predicate));
      const resolvent = set.resolvent(denied, asserted);
      if (resolvent === undefined) continue;
      room -= set.sizeOf(resolvent.literals);
      if (room < 0 || resolvents.push(resolvent) > ((1 + growth) / 2) * replaced.length) return false;
    }
  }
  // The rarer sign is likely to be the predicate's definition, and the other its use, by which SInE should select.
  const use = negatives.size > positives.size ? 0 : 1;
  for (const member of replaced) set.delete(member);
  for (const resolvent of resolvents)
    set.addResolvent(resolvent, resolvent.parents.find(({ clause }) => clause.isGoal) ?? resolvent.parents[use]);
  return true;
}
