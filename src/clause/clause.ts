import type { SatLiteral } from '../sat/clause';
import type { TermBank } from '../term/bank';
import type { FlatLiteral } from '../term/flat';
import { isPositiveEquation, type Literal } from '../term/literal';
import type { SymbolId } from '../term/signature';
import type { Term } from '../term/term';
import { type Assertions, NO_ASSERTIONS, union } from './assertions';

/** A unit equation, read from one side to the other. */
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

/** What clause selection knows of a clause's past. */
export interface History {
  /** The least distance from the goal among its ancestors. It is 0 for a descendant of the goal. */
  readonly distance: number;
  /** The number of generating inferences on the longest path from the input. */
  readonly generation: number;
  /** The same, where a path starts with the distance of its input clause (Suda). */
  readonly age: number;
}

/** Why a clause holds without any premise. */
export interface Lemma {
  readonly rule: 'farkas' | 'congruence' | 'arithmetic_axiom';
  /** For `farkas`, one for each literal. */
  readonly coefficients?: readonly string[];
}

/** Where a clause comes from. A `rule` is named as proofs print it. */
export type Origin =
  /** `index` is its place among the clauses of the problem. */
  | { readonly kind: 'input'; readonly index: number; readonly distance: number }
  | { readonly kind: 'component'; readonly component: Component; readonly history: History }
  /** It defines a symbol that the search has added. */
  | { readonly kind: 'definition'; readonly symbol: SymbolId; readonly history: History }
  | ({ readonly kind: 'lemma' } & Lemma)
  | { readonly kind: 'generation'; readonly rule: string; readonly premises: readonly Clause[] }
  | {
      readonly kind: 'simplification';
      readonly rule: string;
      /** The first is the clause that was simplified. */
      readonly premises: readonly Clause[];
      /** A demodulation has these in place of further premises. */
      readonly rewrites?: readonly Rewrite[];
      /** For a step that is checked without a renaming: the conclusion, with variables numbered as in the premise. */
      readonly unrenamed?: readonly FlatLiteral[];
    };

/** A clause with its derivation. Conclusions become such objects only when they leave the passive set. */
export class Clause implements History {
  readonly distance: number;
  readonly generation: number = 0;
  readonly age: number = 0;
  /** The clause holds if these do. */
  readonly assertions: Assertions = NO_ASSERTIONS;

  constructor(
    readonly literals: readonly Literal[],
    readonly origin: Origin,
  ) {
    if (origin.kind === 'input') {
      this.distance = origin.distance;
      this.age = Math.min(origin.distance, OLDEST_INPUT);
    } else if (origin.kind === 'lemma') {
      this.distance = IN_THEORY;
    } else if (origin.kind === 'component' || origin.kind === 'definition') {
      this.distance = origin.history.distance;
      this.generation = origin.history.generation;
      this.age = origin.history.age;
      if (origin.kind === 'component') this.assertions = [origin.component.assertion];
    } else {
      const { premises } = origin;
      const start = premises.length === 0 ? FARTHEST : IN_THEORY;
      this.distance = premises.reduce((least, { distance }) => Math.min(least, distance), start);
      this.generation =
        origin.kind === 'simplification'
          ? premises[0].generation
          : 1 + premises.reduce((most, { generation }) => Math.max(most, generation), 0);
      this.age =
        origin.kind === 'simplification'
          ? premises[0].age
          : 1 + premises.reduce((most, { age }) => Math.max(most, age), 0);
      for (const parent of parentsOf(origin)) this.assertions = union(this.assertions, parent.assertions);
    }
  }
}

const OLDEST_INPUT = 8;

/** The distance from the goal of a conclusion without premises. */
const FARTHEST = 1 << 29;
/** That of a lemma. It differs, since a rule's conclusion without premises must not wait among the theory's. */
const IN_THEORY = FARTHEST + 1;

/** Whether it stems from lemmas alone. */
export function followsFromTheory({ distance }: History): boolean {
  return distance === IN_THEORY;
}

/** All clauses that a clause was derived from. */
export function parentsOf(origin: Origin): readonly Clause[] {
  if (origin.kind !== 'generation' && origin.kind !== 'simplification') return [];
  if (origin.kind === 'generation' || origin.rewrites === undefined) return origin.premises;
  return [...origin.premises, ...new Set(origin.rewrites.map(({ equation }) => equation.clause))];
}

export function isPositiveUnitEquation(bank: TermBank, { literals }: Clause): boolean {
  return literals.length === 1 && isPositiveEquation(bank, literals[0]);
}
