/**
 * Hints, after Veroff: a clause that subsumes a hint gets a queue of its own, which has most of the picks. A hint is only
 * ever matched, so it need not be true.
 *
 * A conclusion is matched once it has been simplified. So the hints are simplified too from time to time, and each stands in
 * the index both as it was given and in its latest form.
 */

import { NO_ASSERTIONS } from '../../clause/assertions';
import type { ClauseBuilder } from '../../clause/builder';
import type { Clause } from '../../clause/clause';
import type { MatchKinds } from '../../index/clause-matcher';
import { SubsumptionIndex } from '../../index/subsumption-index';
import type { Simplifier } from '../../inference/simplifying/simplifier';
import { type TermBank, TermTooLarge } from '../../term/bank';
import type { FlatLiteral } from '../../term/flat';
import { atomOf, fromFlatLiteral, type Literal, withAtom } from '../../term/literal';

/** The search does this many times as much work between two simplifications of the hints as the last one took. */
const PAUSE_FACTOR = 4;

const ONLY_SUBSUMPTION: MatchKinds = { subsumption: true, resolution: false };

/** Its forms: as given, and then as last simplified. */
type Hint = HintForm[];

interface HintForm {
  readonly literals: readonly Literal[];
  readonly hint: Hint;
}

export class Hints {
  private readonly index: SubsumptionIndex<HintForm>;
  private readonly open = new Set<Hint>();
  private nextSimplification = 0;

  constructor(
    private readonly bank: TermBank,
    private readonly builder: ClauseBuilder,
    private readonly simplifier: Simplifier,
    clauses: readonly (readonly FlatLiteral[])[],
  ) {
    this.index = new SubsumptionIndex(bank);
    for (const literals of clauses) {
      const hint: Hint = [];
      this.open.add(hint);
      this.addForm(
        hint,
        literals.map((literal) => fromFlatLiteral(bank, literal)),
      );
    }
  }

  /** Whether the conclusion in the builder subsumes a hint. */
  matchConclusion(): boolean {
    return this.subsumedBy(this.builder.literals.toArray()).length > 0;
  }

  /** Likewise for a clause that has been kept. It does all that its hints were for, unless it holds only in some AVATAR models. */
  matchKept({ literals, assertions }: Clause): boolean {
    const hints = this.subsumedBy(literals);
    if (assertions.length === 0) for (const hint of hints) this.close(hint);
    return hints.length > 0;
  }

  /** Overwrites the builder. */
  simplifyIfDue(): void {
    const { work } = this.bank;
    const start = work.ticks();
    if (start < this.nextSimplification) return;
    for (const hint of this.open) this.simplify(hint);
    this.nextSimplification = work.ticks() + PAUSE_FACTOR * (work.ticks() - start);
  }

  private subsumedBy(literals: readonly Literal[]): Hint[] {
    if (literals.length === 0 || this.open.size === 0) return [];
    return this.index.subsumedBy(literals, ONLY_SUBSUMPTION).map(({ clause }) => clause.hint);
  }

  private simplify(hint: Hint): void {
    const { builder } = this;
    const { literals } = hint[hint.length - 1];
    builder.startUntraced(NO_ASSERTIONS);
    for (const literal of literals) builder.literals.push(literal);
    this.bank.work.tick(literals.length);
    try {
      if (!this.simplifier.simplifyImmediately()) return;
    } catch (error) {
      if (error instanceof TermTooLarge) return this.close(hint);
      throw error;
    }
    const simplified = builder.literals.toArray();
    if (simplified.length === 0 || simplified.join() === literals.join()) return;
    for (const outdated of hint.splice(1)) this.index.remove(outdated);
    this.addForm(hint, simplified);
  }

  private addForm(hint: Hint, literals: readonly Literal[]): void {
    const form = { hint, literals: literals.map((each) => withAtom(each, this.bank.persist(atomOf(each)))) };
    hint.push(form);
    this.index.insert(form);
  }

  private close(hint: Hint): void {
    this.open.delete(hint);
    for (const form of hint) this.index.remove(form);
  }
}
