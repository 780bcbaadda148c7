/** Twice a variable, plus 1 for its negation. */
export type SatLiteral = number;

export function positiveLiteral(variable: number): SatLiteral {
  return variable << 1;
}

export function variableOf(literal: SatLiteral): number {
  return literal >> 1;
}

export function isNegated(literal: SatLiteral): boolean {
  return (literal & 1) === 1;
}

export function negation(literal: SatLiteral): SatLiteral {
  return literal ^ 1;
}

/** A clause of a propositional proof: a given one with its origin, or one that follows from its antecedents by unit propagation. */
export class SatClause<Origin> {
  constructor(
    readonly literals: readonly SatLiteral[],
    readonly origin: Origin | undefined,
    readonly antecedents: readonly SatClause<Origin>[] = [],
  ) {}
}
