import type { PlainClause } from '../../src/audit/plain/literals';
import { isVariable, type Tree, withArgs } from '../../src/audit/plain/tree';
import { BOOLEAN } from '../../src/term/signature';
import type { RandomProblem } from './problem';
import { firstConstant } from './symbols';

/** A trial costs about the square of each clause's length. Without a bound, shrinking wide clauses could take hours. */
const MOST_EFFORT = 1_000_000;

/** Drops clauses and literals, and cuts terms down, for as long as the problem still fails. */
export function shrink(problem: RandomProblem, fails: (candidate: RandomProblem) => boolean): RandomProblem {
  let effort = 0;
  const stillFails = (clauses: PlainClause[]): boolean => {
    for (const { length } of clauses) effort += length ** 2;
    return effort < MOST_EFFORT && fails({ ...problem, clauses });
  };
  // After a success it goes on from the same place, since the changes before that have just been tried.
  for (let start = 0; ;) {
    const candidates = smallerLists(problem.clauses, smallerClauses);
    const found = [...candidates.slice(start), ...candidates.slice(0, start)].find(stillFails);
    if (found === undefined) return problem;
    start = candidates.indexOf(found);
    problem = { ...problem, clauses: found };
  }
}

function smallerLists<T>(items: readonly T[], smaller: (item: T) => T[]): T[][] {
  return [...(items.length > 1 ? items.map((_, i) => items.toSpliced(i, 1)) : []), ...withOneChanged(items, smaller)];
}

function withOneChanged<T>(items: readonly T[], changes: (item: T) => T[]): T[][] {
  return items.flatMap((item, i) => changes(item).map((changed) => items.with(i, changed)));
}

function smallerClauses(clause: PlainClause): PlainClause[] {
  return smallerLists(clause, ({ positive, sides }) =>
    withOneChanged(sides, smallerTerms).map((changed) => ({ positive, sides: changed })),
  );
}

function smallerTerms(term: Tree): Tree[] {
  const isReplaceable = term.sort !== BOOLEAN && (isVariable(term) || term.args.length > 0);
  return [
    ...term.args.filter(({ sort }) => sort === term.sort),
    ...(isReplaceable ? [firstConstant(term.sort)] : []),
    ...withOneChanged(term.args, smallerTerms).map((args) => withArgs(term, (_, i) => args[i])),
  ];
}
