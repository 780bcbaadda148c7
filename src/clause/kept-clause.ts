import type { Clause } from './clause';
import type { PartialClause } from '../redundancy/formulas';
import type { Literal } from '../term/literal';
import { NO_TERM, type Term } from '../term/term';

export const enum ClauseState {
  /** It simplifies other clauses, but has not been the given clause yet. */
  Waiting,
  Active,
  /** Its formula covers all of it. It still simplifies other clauses. */
  Retired,
  /** It was subsumed, or replaced by a simpler clause. */
  Removed,
}

/** A partial clause in its role as a premise of generating inferences. */
export class KeptClause implements PartialClause {
  state = ClauseState.Waiting;
  /** The literals over the renamed variables, from its activation on. */
  renamed: readonly Literal[] = [];
  sides: readonly Side[] = [];

  constructor(
    readonly clause: Clause,
    readonly variableCount: number,
    readonly id: number,
  ) {}

  get isUnit(): boolean {
    return this.clause.literals.length === 1;
  }
}

/** What an inference acts on: the atom of an eligible literal, or a side of an eligible equation that may be greater. */
export interface Side {
  readonly id: number;
  readonly premise: KeptClause;
  /** The literal's index in the clause. */
  readonly index: number;
  readonly isPositive: boolean;
  readonly term: Term;
  /** The other side of the equation. For an atom it is `NO_TERM`. */
  readonly other: Term;
  readonly renamedTerm: Term;
  readonly renamedOther: Term;
  /** Whether `term` is above `other` in all instances. */
  readonly isOriented: boolean;
  /** The indexes of the literals that may exceed this one in an instance. A selected literal has none. */
  readonly rivals: readonly number[];
  /** Whether no inference needs it any more. */
  isDead: boolean;
}

export function isInPositiveUnitEquation(side: Side): boolean {
  return side.isPositive && side.other !== NO_TERM && side.premise.isUnit;
}
