/**
 * Condensation, after Joyner: a clause is replaced by a factor of it that subsumes it.
 *
 *     L ∨ L' ∨ C
 *     ══════════     σ = mgu(L, L'), and (L ∨ C)σ subsumes L ∨ L' ∨ C
 *      (L ∨ C)σ
 *
 * For example, p(x) ∨ p(a) becomes p(a).
 */

import type { ClauseBuilder } from '../../clause/builder';
import { ClauseMatcher, SUBSUMES } from '../../index/clause-matcher';
import type { TermBank } from '../../term/bank';
import { atomOf, isEquation, isPositive, isWide, type Literal, mirrored, withAtom } from '../../term/literal';
import { Substitution } from '../../term/substitution';
import { type ForwardSimplification, Next } from './rule';

const TICKS_PER_PAIR = 5;

export class Condensation implements ForwardSimplification {
  private readonly unifier: Substitution;
  private readonly matcher: ClauseMatcher;

  constructor(private readonly bank: TermBank) {
    this.unifier = new Substitution(bank);
    this.matcher = new ClauseMatcher(bank);
  }

  simplify(clause: ClauseBuilder): Next {
    const literals = clause.literals.toArray();
    if (isWide(literals)) return Next.Continue;
    for (let j = 1; j < literals.length; j++) {
      for (let i = 0; i < j; i++) {
        const factor = this.subsumingFactor(literals, literals[i], j);
        if (factor === undefined) continue;
        clause.literals.clear();
        for (const literal of factor) clause.literals.push(literal);
        clause.recordInference('condensation');
        return Next.Restart;
      }
    }
    return Next.Continue;
  }

  /** The factor in which the literal at `index` has merged with `other`, if there is one that subsumes the clause. */
  private subsumingFactor(literals: readonly Literal[], other: Literal, index: number): Literal[] | undefined {
    const { bank, unifier } = this;
    bank.work.tickAndPoll(TICKS_PER_PAIR);
    if (isPositive(other) !== isPositive(literals[index])) return undefined;
    for (const form of isEquation(bank, other) ? [other, mirrored(bank, other)] : [other]) {
      unifier.clear();
      if (!unifier.unify(atomOf(form), atomOf(literals[index]))) continue;
      const factor = literals.toSpliced(index, 1).map((each) => withAtom(each, unifier.apply(atomOf(each))));
      if (this.matcher.match(factor, literals, { subsumption: true, resolution: false }) === SUBSUMES) return factor;
    }
    return undefined;
  }
}
