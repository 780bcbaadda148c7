/**
 * Estimates a degree of redundancy from random instances over the ground terms of the goal. If forward simplification
 * deletes them all, the clause is unlikely to say anything new about those terms.
 *
 * A ground instance is often deleted where its clause is not. Every equation rewrites it one way or the other, and more
 * special clauses subsume it. This works for any clause, with equations or without.
 */

import { Clause } from '../../clause/clause';
import type { Degree, KeptClause } from '../../clause/kept-clause';
import type { DegreeEstimator } from '../../redundancy/degree';
import { type TermBank, TermTooLarge } from '../../term/bank';
import { variableSorts } from '../../term/flat';
import { atomOf, isWide, toFlatLiteral, withAtom } from '../../term/literal';
import { Random } from '../../term/random';
import { INDIVIDUAL, type Sort } from '../../term/signature';
import { type Term, variable, VariableBank } from '../../term/term';
import { collectApplicationsBelow, instantiate } from '../../term/traversal';
import { TooLong } from '../../term/work';
import type { Simplifier } from '../simplifying/simplifier';

/** Fewer samples defer clauses that proofs need, and more samples defer too few. */
const SAMPLES = 4;
/** With one term, all variables would get the same value, and most equations would look redundant. */
const LEAST_TERMS = 2;
const MAX_TERM_SIZE = 32;
const TICKS_PER_SAMPLE = 30;

export class GoalInstances implements DegreeEstimator {
  private readonly terms = new Set<Term>();
  private readonly termsBySort = new Map<Sort, Term[]>();
  private readonly random = new Random(0);

  constructor(
    private readonly bank: TermBank,
    private readonly simplifier: Simplifier,
  ) {}

  /** Collects the ground terms of the goal, in each form that simplification gives it. */
  note({ clause }: KeptClause): void {
    if (clause.distance > 0 || clause.generation > 0) return;
    const { bank } = this;
    const subterms = new Set<Term>();
    for (const literal of clause.literals) collectApplicationsBelow(bank, atomOf(literal), subterms);
    for (const term of subterms) {
      if (!bank.isGround(term) || bank.size(term) > MAX_TERM_SIZE || this.terms.has(term)) continue;
      this.terms.add(term);
      const { sort } = bank.signature.symbols[bank.symbol(term)];
      if (!this.termsBySort.has(sort)) this.termsBySort.set(sort, []);
      this.termsBySort.get(sort)?.push(term);
    }
  }

  highDegreeOf({ clause, variableCount }: KeptClause): Degree | undefined {
    if (variableCount === 0 || this.terms.size < LEAST_TERMS || isWide(clause.literals)) return undefined;
    const choices = this.sortsIn(clause, variableCount).map((sort, i) => this.valuesFor(i, sort));
    for (let i = 0; i < SAMPLES; i++) {
      const values = choices.map((terms) => this.random.pick(terms));
      if (!this.isRedundant(clause, values)) return undefined;
    }
    return { kind: 'instances', redundant: SAMPLES, tried: SAMPLES };
  }

  /** By variable. Reading them off the clause costs as much as a sample, and an untyped problem has no need to. */
  private sortsIn({ literals }: Clause, variableCount: number): Sort[] {
    const { bank } = this;
    const sorts = new Array<Sort>(variableCount).fill(INDIVIDUAL);
    if (!bank.signature.isTyped) return sorts;
    const flat = literals.map((literal) => toFlatLiteral(bank, literal));
    for (const [variableNumber, sort] of variableSorts(bank.signature, flat)) sorts[variableNumber] = sort;
    return sorts;
  }

  /** A variable stays as it is if the goal has no term of its sort. */
  private valuesFor(variableNumber: number, sort: Sort): readonly Term[] {
    return this.termsBySort.get(sort) ?? [variable(variableNumber, VariableBank.Plain)];
  }

  private isRedundant({ literals, origin }: Clause, values: readonly Term[]): boolean {
    const { bank } = this;
    bank.work.tick(TICKS_PER_SAMPLE);
    try {
      const instance = literals.map((literal) => withAtom(literal, instantiate(bank, atomOf(literal), values)));
      return bank.work.briefly(() => this.simplifier.simplifyForward(new Clause(instance, origin))) === undefined;
    } catch (error) {
      // The normal form of an instance can be out of reach although that of its clause is not.
      if (error instanceof TooLong || error instanceof TermTooLarge) return false;
      throw error;
    }
  }
}
