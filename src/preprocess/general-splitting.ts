/**
 * General splitting, as in Vampire and Paradox. If the literals with some variable lack another variable of their clause,
 * they get a name that takes only the variables that they share with the rest:
 *
 *     C(x, y) ∨ D(y, z)     becomes     C(x, y) ∨ d(y)     and     ¬d(y) ∨ D(y, z).
 *
 * Each clause has fewer variables, so what resolves with C is no longer combined in all ways with what resolves with D.
 */

import { type FlatLiteral, variableSorts } from '../term/flat';
import { BOOLEAN, type Signature, type Sort } from '../term/signature';
import type { WorkCounter } from '../term/work';
import { conclude } from './derivation';
import { type Formula, junction, literal, not, quantified } from './formula';
import { clausesWithNames } from './normal-form';
import { type InputClause, type Problem, renumber } from './problem';

/** The search for a part takes time in the square of this. */
const MOST_SYMBOLS = 300;
const TICKS_PER_SYMBOL = 10;
const TICKS_PER_SPLIT = 2000;

export function splitClauses(problem: Problem, work: WorkCounter): Problem {
  if (problem.signature.hasNumbers) return problem;
  const signature = problem.signature.copy();
  return { ...problem, signature, clauses: problem.clauses.flatMap((clause) => split(clause, signature, work)) };
}

function split(clause: InputClause, signature: Signature, work: WorkCounter): InputClause[] {
  const size = clause.literals.reduce((sum, { atom }) => sum + atom.length, 0);
  work.tick(TICKS_PER_SYMBOL * size);
  const part = size > MOST_SYMBOLS ? undefined : narrowestPart(clause.literals);
  if (part === undefined) return [clause];
  work.tick(TICKS_PER_SPLIT);
  const rest = clause.literals.filter((each) => !part.includes(each));
  const outer = variablesOf(rest);
  const shared = variablesOf(part).filter((each) => outer.includes(each));
  const inner = variablesOf(part).filter((each) => !outer.includes(each));
  const sorts: Sort[] = [];
  for (const [variable, sort] of variableSorts(signature, clause.literals)) sorts[variable] = sort;
  const closed = quantified('forall', inner, disjunction(part));
  const beside = (formula: Formula): Formula =>
    quantified('forall', outer, junction('or', [formula, disjunction(rest)]));
  const nested = conclude({ rule: 'general_splitting', formula: beside(closed), sorts, parents: [clause.origin] });

  const symbol = signature.fresh(
    'def',
    shared.map((each) => sorts[each]),
    BOOLEAN,
  );
  const atom = literal(true, [symbol, ...shared.map((each) => ~each)]);
  const name = { atom, variables: shared, meaning: not(closed), polarity: -1 } as const;
  return clausesWithNames(nested, beside(not(atom)), [name], signature).flatMap((origin) =>
    split({ ...clause, literals: renumber(origin.literals), origin }, signature, work),
  );
}

/** Among the variables that occur in several literals, for the one that meets the fewest others: its literals. */
function narrowestPart(literals: readonly FlatLiteral[]): FlatLiteral[] | undefined {
  if (literals.length < 3) return undefined;
  const variables = variablesOf(literals);
  let narrowest: FlatLiteral[] | undefined;
  let least = variables.length;
  for (const variable of variables) {
    const part = literals.filter(({ atom }) => atom.includes(~variable));
    const width = part.length > 1 ? variablesOf(part).length : Infinity;
    if (width < least) [narrowest, least] = [part, width];
  }
  return narrowest;
}

function variablesOf(literals: readonly FlatLiteral[]): number[] {
  return [...new Set(literals.flatMap(({ atom }) => atom.filter((code) => code < 0).map((code) => ~code)))];
}

function disjunction(literals: readonly FlatLiteral[]): Formula {
  return junction(
    'or',
    literals.map(({ positive, atom }) => literal(positive, atom)),
  );
}
