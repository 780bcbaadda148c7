import type { TermBank } from '../term/bank';
import { IntStack } from '../term/ints';
import { atomOf, isEquation, isPositive, isWide, leftSide, type Literal, rightSide } from '../term/literal';
import { Matcher } from '../term/matcher';

export const NO_MATCH = -2;
export const SUBSUMES = -1;

/** Which of the two a query looks for. */
export interface MatchKinds {
  readonly subsumption: boolean;
  readonly resolution: boolean;
}

const BOTH: MatchKinds = { subsumption: true, resolution: true };

/** The problem is NP-complete, and missing a match is safe. */
const MAX_ATTEMPTS = 5000;

/** Subsumption and subsumption resolution between two clauses, by backtracking over their literals. */
export class ClauseMatcher {
  private readonly matcher: Matcher;
  private general: readonly Literal[] = [];
  private specific: readonly Literal[] = [];
  /** 1 for each literal of `specific` that is the image of another. */
  private readonly taken = new IntStack();
  private resolved = SUBSUMES;
  private attemptsLeft = 0;
  private kinds = BOTH;

  constructor(private readonly bank: TermBank) {
    this.matcher = new Matcher(bank);
  }

  /**
   * Looks for an instance of `general` that is a submultiset of `specific`, but for the sign of at most one literal.
   * Returns the index of that literal in `specific`, `SUBSUMES` if there is none, or `NO_MATCH`.
   */
  match(general: readonly Literal[], specific: readonly Literal[], kinds = BOTH): number {
    this.kinds = kinds;
    this.general = general;
    this.specific = specific;
    this.matcher.undo(0);
    if (general.length > 2 && !this.matchesOneByOne()) return NO_MATCH;
    this.taken.clear();
    for (let i = 0; i < specific.length; i++) this.taken.push(0);
    this.resolved = SUBSUMES;
    this.attemptsLeft = MAX_ATTEMPTS + general.length;
    return this.matchFrom(0) ? this.resolved : NO_MATCH;
  }

  /** Finds a literal without any partner before backtracking finds it many times. */
  private matchesOneByOne(): boolean {
    let signChanges = 0;
    for (let i = 0; i < this.general.length; i++) {
      const literal = this.general[i];
      if (this.hasPartner(literal, isPositive(literal))) continue;
      if (++signChanges > 1 || !this.hasPartner(literal, !isPositive(literal))) return false;
    }
    return true;
  }

  private hasPartner(literal: Literal, positive: boolean): boolean {
    const { specific } = this;
    this.bank.work.tick(specific.length);
    for (let j = 0; j < specific.length; j++) {
      if (!this.isCandidate(literal, specific[j], positive)) continue;
      const found = this.matchAtom(literal, specific[j], false, 0) || this.matchAtom(literal, specific[j], true, 0);
      this.matcher.undo(0);
      if (found) return true;
    }
    return false;
  }

  private matchFrom(index: number): boolean {
    if (index === this.general.length) return this.kinds.subsumption || this.resolved !== SUBSUMES;
    const positive = isPositive(this.general[index]);
    if (this.matchWithSign(index, positive)) return true;
    return this.kinds.resolution && this.resolved === SUBSUMES && this.matchWithSign(index, !positive);
  }

  private matchWithSign(index: number, positive: boolean): boolean {
    const { specific, taken, resolved } = this;
    const literal = this.general[index];
    const mark = this.matcher.mark();
    this.bank.work.tick(specific.length);
    for (let j = 0; j < specific.length; j++) {
      if (taken.at(j) === 1 || !this.isCandidate(literal, specific[j], positive)) continue;
      if (this.attemptsLeft-- <= 0) return false;
      taken.set(j, 1);
      if (positive !== isPositive(literal)) this.resolved = j;
      if (this.matchAtom(literal, specific[j], false, mark) && this.matchFrom(index + 1)) return true;
      if (this.matchAtom(literal, specific[j], true, mark) && this.matchFrom(index + 1)) return true;
      taken.set(j, 0);
      this.resolved = resolved;
    }
    this.matcher.undo(mark);
    return false;
  }

  private isCandidate(literal: Literal, target: Literal, positive: boolean): boolean {
    return isPositive(target) === positive && this.bank.symbol(atomOf(target)) === this.bank.symbol(atomOf(literal));
  }

  /** Matches after undoing the bindings back to `mark`. */
  private matchAtom(literal: Literal, target: Literal, crosswise: boolean, mark: number): boolean {
    const { bank, matcher } = this;
    matcher.undo(mark);
    if (!crosswise) return matcher.match(atomOf(literal), atomOf(target));
    return (
      isEquation(bank, literal) &&
      matcher.match(leftSide(bank, literal), rightSide(bank, target)) &&
      matcher.match(rightSide(bank, literal), leftSide(bank, target))
    );
  }
}

/** The order in which to match: large literals first, and then those that bind the fewest new variables. */
export function inMatchingOrder(bank: TermBank, literals: readonly Literal[]): Literal[] {
  const left = [...literals].sort((a, b) => bank.size(atomOf(b)) - bank.size(atomOf(a)));
  if (isWide(left)) return left;
  const ordered: Literal[] = [];
  for (let bound = 0; left.length > 0;) {
    let next = left.findIndex((literal) => (bank.mask(atomOf(literal)) & ~bound) === 0);
    if (next < 0) next = left.findIndex((literal) => (bank.mask(atomOf(literal)) & bound) !== 0);
    const [literal] = left.splice(Math.max(next, 0), 1);
    ordered.push(literal);
    bound |= bank.mask(atomOf(literal));
  }
  return ordered;
}
