import { equal, type PlainConstraint, type Tree, variablesOf } from './tree';
import { type Bindings, substitute } from './unification';

export interface PlainLiteral {
  readonly positive: boolean;
  /** The two sides of an equation, or one atom. */
  readonly sides: readonly Tree[];
}

export type PlainClause = readonly PlainLiteral[];

export function isEquation({ sides }: PlainLiteral): boolean {
  return sides.length === 2;
}

export function isUnitEquation(clause: PlainClause): boolean {
  return clause.length === 1 && clause[0].positive && isEquation(clause[0]);
}

/** An equation both ways round. */
export function orientations({ sides: [s, t] }: PlainLiteral): PlainConstraint[] {
  return [
    [s, t],
    [t, s],
  ];
}

/** The sides of a literal in each order: two for an equation, one for an atom. */
export function readings(literal: PlainLiteral): readonly (readonly Tree[])[] {
  return isEquation(literal) ? orientations(literal) : [literal.sides];
}

export function termsOf(clause: PlainClause): Tree[] {
  const terms: Tree[] = [];
  for (const { sides } of clause) terms.push(...sides);
  return terms;
}

/** The variables in the order of their numbers, which is the order in which a pattern lists their values. */
export function orderedVariables(clause: PlainClause): Tree[] {
  return variablesOf(termsOf(clause)).sort((x, y) => y.head - x.head);
}

export function mapSides(clause: PlainClause, change: (side: Tree) => Tree): PlainClause {
  return clause.map(({ positive, sides }) => ({ positive, sides: sides.map(change) }));
}

export function instanceOf(clause: PlainClause, bindings: Bindings): PlainClause {
  return mapSides(clause, (side) => substitute(side, bindings));
}

export function without(clause: PlainClause, index: number): PlainClause {
  return clause.filter((_, i) => i !== index);
}

export function isTautology(clause: PlainClause): boolean {
  return clause.some(
    (literal) =>
      literal.positive &&
      ((isEquation(literal) && equal(literal.sides[0], literal.sides[1])) ||
        clause.some((other) => !other.positive && haveSameAtom(literal, other))),
  );
}

export function isSameLiteral(first: PlainLiteral, second: PlainLiteral): boolean {
  return first.positive === second.positive && haveSameAtom(first, second);
}

function haveSameAtom({ sides }: PlainLiteral, other: PlainLiteral): boolean {
  if (sides.length !== other.sides.length) return false;
  return readings(other).some((reading) => reading.every((side, i) => equal(side, sides[i])));
}
