import type { SatLiteral } from '../sat/clause';
import type { TermBank } from '../term/bank';
import { isPositiveEquation, type Literal } from '../term/literal';
import type { Term } from '../term/term';
import { type Assertions, NO_ASSERTIONS, union } from './assertions';

const GENERATING_RULES = [
  'superposition',
  'resolution',
  'factoring',
  'equality_resolution',
  'equality_factoring',
] as const;

export type GeneratingRuleName = (typeof GENERATING_RULES)[number];

export type SimplifyingRuleName =
  | 'demodulation'
  | 'unit_deletion'
  | 'subsumption_resolution'
  | 'duplicate_removal'
  | 'trivial_inequality_removal'
  | 'destructive_equality_resolution';

/** A unit equation, read in one direction. */
export interface DirectedEquation {
  readonly clause: Clause;
  readonly from: Term;
  readonly to: Term;
}

export interface Rewrite {
  readonly equation: DirectedEquation;
  /** The index of the literal. */
  readonly literal: number;
  /** The position in its atom. */
  readonly position: number;
}

/** A part of a split clause, and the propositional literal that stands for it. */
export interface Component {
  readonly assertion: SatLiteral;
  readonly literals: readonly Literal[];
}

/** What clause selection knows of a clause's history. */
export interface History {
  /** The least distance from the goal among its ancestors. It is 0 for a descendant of the goal. */
  readonly distance: number;
  /** The number of generating inferences on the longest path from the input. */
  readonly generation: number;
}

export type Origin =
  | { readonly rule: 'input'; readonly premises: readonly []; readonly index: number; readonly distance: number }
  | {
      readonly rule: 'split_component';
      readonly premises: readonly [];
      readonly component: Component;
      readonly history: History;
    }
  | {
      readonly rule: GeneratingRuleName | SimplifyingRuleName;
      readonly premises: readonly Clause[];
      /** For a demodulation, the steps that lead here from its one premise. */
      readonly rewrites?: readonly Rewrite[];
    };

/** A clause with its history. Only clauses that leave the passive set become objects. */
export class Clause implements History {
  readonly distance: number;
  readonly generation: number = 0;
  /** The clause holds if these do. */
  readonly assertions: Assertions = NO_ASSERTIONS;

  constructor(
    readonly literals: readonly Literal[],
    readonly origin: Origin,
  ) {
    if (origin.rule === 'input') {
      this.distance = origin.distance;
    } else if (origin.rule === 'split_component') {
      this.distance = origin.history.distance;
      this.generation = origin.history.generation;
      this.assertions = [origin.component.assertion];
    } else {
      const { rule, premises, rewrites = [] } = origin;
      const [main, partner = main] = premises;
      this.distance = Math.min(main.distance, partner.distance);
      this.generation = GENERATING_RULES.some((name) => name === rule)
        ? generationAfter(main, partner)
        : main.generation;
      for (const premise of premises) this.assertions = union(this.assertions, premise.assertions);
      for (const { equation } of rewrites) this.assertions = union(this.assertions, equation.clause.assertions);
    }
  }
}

export function generationAfter(main: Clause, partner: Clause): number {
  return 1 + Math.max(main.generation, partner.generation);
}

export function isPositiveUnitEquation(bank: TermBank, { literals }: Clause): boolean {
  return literals.length === 1 && isPositiveEquation(bank, literals[0]);
}
