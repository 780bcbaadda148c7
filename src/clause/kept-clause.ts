import type { Literal } from '../term/literal';
import { NO_TERM, type Term } from '../term/term';
import type { Clause } from './clause';

export const enum ClauseState {
  /** It simplifies other clauses, but has not been the given clause yet. */
  Waiting,
  /** It is a premise of generating inferences. */
  Active,
  /** Its redundancy formula covers all of it. It still simplifies other clauses. */
  Retired,
  /** It was subsumed, replaced by a simpler clause, or retracted by splitting. */
  Removed,
}

/** An estimate of how many instances of a clause are redundant; see redundancy/degree.ts. */
export interface Degree {
  /** What was sampled: instances over the ground terms of the goal, or orders of the variables. */
  readonly kind: 'instances' | 'orders';
  readonly redundant: number;
  readonly tried: number;
}

/** A clause that has survived forward simplification. Its variables are numbered from 0. */
export class KeptClause {
  state = ClauseState.Waiting;
  /** A copy of the literals over the renamed variables, made when the clause is given. */
  renamed: readonly Literal[] = [];
  sides: readonly Side[] = [];
  /** Its degree of redundancy, if that is high enough to defer it. */
  highDegree: Degree | undefined = undefined;
  wasDeferred = false;
  subsumesHint = false;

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
  /** A side is dead once no inference is needed in which it is the greater one. */
  isDead: boolean;
}

export function isAtom(side: Side): boolean {
  return side.other === NO_TERM;
}

export function isInPositiveUnitEquation(side: Side): boolean {
  return side.isPositive && !isAtom(side) && side.premise.isUnit;
}
