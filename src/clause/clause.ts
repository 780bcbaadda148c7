import type { Literal } from '../term/literal';
import type { Term } from '../term/term';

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
export interface Equation {
  readonly clause: Clause;
  readonly from: Term;
  readonly to: Term;
}

export interface Rewrite {
  readonly equation: Equation;
  /** The index of the literal. */
  readonly literal: number;
  /** The position in its atom. */
  readonly position: number;
}

export type Derivation =
  | { readonly rule: 'input'; readonly premises: readonly []; readonly index: number; readonly isGoal: boolean }
  | {
      readonly rule: GeneratingRuleName | SimplifyingRuleName;
      readonly premises: readonly Clause[];
      /** For a demodulation, the steps that lead here from its one premise. */
      readonly rewrites?: readonly Rewrite[];
    };

/** A clause with its history. Only clauses that leave the passive set become objects. */
export class Clause {
  /** Whether it descends from the goal. */
  readonly isGoal: boolean;
  /** The number of generating inferences on the longest path from the input. */
  readonly generation: number;

  constructor(
    readonly literals: readonly Literal[],
    readonly derivation: Derivation,
  ) {
    if (derivation.rule === 'input') {
      this.isGoal = derivation.isGoal;
      this.generation = 0;
      return;
    }
    const { rule, premises } = derivation;
    const [main, partner = main] = premises;
    this.isGoal = main.isGoal || partner.isGoal;
    this.generation = GENERATING_RULES.some((name) => name === rule) ? generationAfter(main, partner) : main.generation;
  }
}

export function generationAfter(main: Clause, partner: Clause): number {
  return 1 + Math.max(main.generation, partner.generation);
}
