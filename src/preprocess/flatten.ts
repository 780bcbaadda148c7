/**
 * Goal flattening, after Smallbone's Twee: each ground subterm of the goal gets a constant of its own, low in the
 * ordering. Equations about such terms become small, and overlaps with the definitions lead the search to the goal.
 */
import { type FlatTerm, hasPositiveEquation } from '../term/flat';
import type { Signature } from '../term/signature';
import type { FormulaStep } from './derivation';
import { literal } from './formula';
import type { InputClause, Problem } from './problem';

const MOST_DEFINITIONS = 200;
const LARGEST_TERM = 400;

/** The new clauses and symbols come last. Without a positive equation nothing could be done with them. */
export function flattenGoal(problem: Problem): Problem {
  if (!problem.clauses.some(({ literals }) => hasPositiveEquation(problem.signature, literals))) return problem;
  const signature = problem.signature.copy();
  const definitions = new Map<string, InputClause>();
  for (const { literals, isGoal, family } of problem.clauses) {
    for (const term of isGoal ? literals.flatMap(({ atom }) => groundSubterms(signature, atom)) : []) {
      if (definitions.size === MOST_DEFINITIONS || definitions.has(term.join())) continue;
      const { sort } = signature.symbols[term[0]];
      const constant = signature.fresh('goal', [], sort);
      const formula = literal(true, [signature.equality(sort), ...term, constant]);
      const origin: FormulaStep = {
        kind: 'formula',
        rule: 'definition',
        formula,
        sorts: [],
        parents: [],
        newSymbols: [constant],
      };
      definitions.set(term.join(), { literals: [formula], isGoal, family, origin });
    }
  }
  return {
    ...problem,
    signature,
    firstGoalName: problem.signature.symbols.length,
    clauses: [...problem.clauses, ...definitions.values()],
  };
}

/** Without constants, and each after its own subterms. */
function groundSubterms(signature: Signature, atom: FlatTerm): FlatTerm[] {
  const found: FlatTerm[] = [];
  /** For each term to the right that is not yet an argument, where it ends. */
  const ends: number[] = [];
  for (let start = atom.length - 1, nextVariable = atom.length; start > 0; start--) {
    if (atom[start] < 0) nextVariable = start;
    const arity = atom[start] < 0 ? 0 : signature.arity(atom[start]);
    const end = arity === 0 ? start + 1 : ends.splice(-arity)[0];
    ends.push(end);
    if (arity > 0 && end <= nextVariable && end - start <= LARGEST_TERM) found.push(atom.slice(start, end));
  }
  return found;
}
