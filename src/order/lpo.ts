/**
 * The lexicographic path ordering, in the form that Löchner derives: the top symbols choose one case of the definition,
 * which keeps a comparison polynomial.
 *
 * As every atom is above every term, two atoms compare by their predicates and then by their first different arguments.
 */
import type { TermBank } from '../term/bank';
import { isVariable, type Term } from '../term/term';
import { contains, firstDifference } from '../term/traversal';
import { ask, Comparison, type Oracle, type Ordering, reversed, type Test } from './ordering';

export class Lpo implements Ordering {
  readonly kind = 'lpo';

  constructor(
    readonly bank: TermBank,
    public precedence: Int32Array,
  ) {}

  compare(left: Term, right: Term): Comparison {
    if (left === right) return Comparison.Equal;
    if (this.greater(left, right)) return Comparison.Greater;
    return this.greater(right, left) ? Comparison.Less : Comparison.Incomparable;
  }

  greater(left: Term, right: Term): boolean {
    const { bank } = this;
    if (left === right || isVariable(left)) return false;
    if (isVariable(right) || !bank.isPredicate(bank.symbol(left))) return this.exceeds(left, right);
    const byPrecedence = this.byPrecedence(left, right);
    if (byPrecedence !== 0) return byPrecedence > 0;
    const index = firstDifference(bank, left, right);
    return this.exceeds(bank.argument(left, index), bank.argument(right, index));
  }

  isLexicographicOn(left: Term, right: Term): boolean {
    return this.exceedsArguments(left, right, 0) && this.exceedsArguments(right, left, 0);
  }

  unfold(left: Term, right: Term, oracle: Oracle): Comparison | Test {
    const { bank } = this;
    const always = this.compare(left, right);
    if (always !== Comparison.Incomparable) return always;
    if (isVariable(left) || isVariable(right)) return ask(oracle, { kind: 'terms', left, right });

    const byPrecedence = this.byPrecedence(left, right);
    if (byPrecedence > 0) return this.unfoldAgainstArguments(left, right, 0, oracle);
    if (byPrecedence < 0) return converse(this.unfoldAgainstArguments(right, left, 0, oracle));
    for (let i = 0; i < bank.arity(left); i++) {
      const byArgument = this.unfold(bank.argument(left, i), bank.argument(right, i), oracle);
      if (byArgument === Comparison.Equal) continue;
      if (typeof byArgument === 'object') return byArgument;
      if (byArgument === Comparison.Greater) return this.unfoldAgainstArguments(left, right, i + 1, oracle);
      const rest = converse(this.unfoldAgainstArguments(right, left, i + 1, oracle));
      return rest === Comparison.Less ? byArgument : rest;
    }
    return Comparison.Equal;
  }

  /** `Greater` if `term` exceeds each argument of `other` from `first` on, and `Less` if one of them is at least `term`. */
  private unfoldAgainstArguments(term: Term, other: Term, first: number, oracle: Oracle): Comparison | Test {
    const { bank } = this;
    let result = Comparison.Greater;
    for (let i = first; i < bank.arity(other); i++) {
      const byArgument = this.unfold(term, bank.argument(other, i), oracle);
      if (typeof byArgument === 'object') return byArgument;
      if (byArgument === Comparison.Less || byArgument === Comparison.Equal) return Comparison.Less;
      if (byArgument === Comparison.Incomparable) result = byArgument;
    }
    return result;
  }

  private exceeds(left: Term, right: Term): boolean {
    const { bank } = this;
    bank.work.tickAndPoll(3);
    if (left === right || isVariable(left) || (bank.mask(right) & ~bank.mask(left)) !== 0) return false;
    if (isVariable(right)) return contains(bank, left, right);
    const byPrecedence = this.byPrecedence(left, right);
    if (byPrecedence > 0) return this.exceedsArguments(left, right, 0);
    if (byPrecedence < 0) return this.hasArgumentAtLeast(left, right, 0);
    const index = firstDifference(bank, left, right);
    return this.exceeds(bank.argument(left, index), bank.argument(right, index))
      ? this.exceedsArguments(left, right, index + 1)
      : this.hasArgumentAtLeast(left, right, index + 1);
  }

  private exceedsArguments(left: Term, right: Term, first: number): boolean {
    const { bank } = this;
    for (let i = first, arity = bank.arity(right); i < arity; i++) {
      if (!this.exceeds(left, bank.argument(right, i))) return false;
    }
    return true;
  }

  private hasArgumentAtLeast(left: Term, right: Term, first: number): boolean {
    const { bank } = this;
    for (let i = first, arity = bank.arity(left); i < arity; i++) {
      const argument = bank.argument(left, i);
      if (argument === right || this.exceeds(argument, right)) return true;
    }
    return false;
  }

  private byPrecedence(left: Term, right: Term): number {
    return this.precedence[this.bank.symbol(left)] - this.precedence[this.bank.symbol(right)];
  }
}

function converse(result: Comparison | Test): Comparison | Test {
  return typeof result === 'object' ? result : reversed(result);
}
