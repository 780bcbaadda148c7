/**
 * The Knuth-Bendix ordering, in linear time after Löchner. Weights are cached in the terms, so one walk down finds the
 * deciding pair of subterms, and only a comparison that can still succeed counts variables on the way back up.
 */
import type { TermBank } from '../term/bank';
import { IntStack } from '../term/ints';
import { isVariable, type Term } from '../term/term';
import { firstDifference } from '../term/traversal';
import { ask, Comparison, type Oracle, type Ordering, type Test } from './ordering';
import { VariableBalance } from './variable-balance';
import { Weights } from './weights';

export class Kbo implements Ordering {
  readonly kind = 'kbo';
  readonly weights: Weights;
  private readonly balance: VariableBalance;
  /** The pairs of terms above the deciding pair, each with the index of the argument that leads to it. */
  private readonly path = new IntStack();

  /** Only a unary symbol above all other functions may weigh 0 in the bank. */
  constructor(
    readonly bank: TermBank,
    public precedence: Int32Array,
  ) {
    this.weights = new Weights(bank);
    this.balance = new VariableBalance(bank);
  }

  compare(left: Term, right: Term): Comparison {
    if (left === right) return Comparison.Equal;
    const difference = this.bank.weight(left) - this.bank.weight(right);
    if (difference >= 0 && this.greater(left, right)) return Comparison.Greater;
    return difference <= 0 && this.greater(right, left) ? Comparison.Less : Comparison.Incomparable;
  }

  greater(left: Term, right: Term): boolean {
    if (left === right) return false;
    const { bank, path } = this;
    const isGround = bank.isGround(right);
    path.clear();
    for (;;) {
      bank.work.tick(3);
      if (isVariable(left) || (bank.mask(right) & ~bank.mask(left)) !== 0) return false;
      if (isVariable(right)) break;
      const difference =
        bank.weight(left) - bank.weight(right) ||
        this.precedence[bank.symbol(left)] - this.precedence[bank.symbol(right)];
      if (difference < 0) return false;
      if (difference > 0) break;
      const index = firstDifference(bank, left, right);
      path.push(left);
      path.push(right);
      path.push(index);
      left = bank.argument(left, index);
      right = bank.argument(right, index);
    }
    return isGround || this.hasAllVariablesAlongPath(left, right);
  }

  private hasAllVariablesAlongPath(left: Term, right: Term): boolean {
    const { bank, path, balance } = this;
    balance.clear();
    balance.add(left, 1);
    balance.add(right, -1);
    while (path.length > 0 && !balance.hasDeficit) {
      const index = path.pop();
      const rightParent = path.pop() as Term;
      const leftParent = path.pop() as Term;
      for (let i = bank.arity(leftParent) - 1; i > index; i--) {
        balance.add(bank.argument(leftParent, i), 1);
        balance.add(bank.argument(rightParent, i), -1);
      }
    }
    return !balance.hasDeficit;
  }

  isLexicographicOn(left: Term, right: Term): boolean {
    const { bank } = this;
    if (bank.weight(left) !== bank.weight(right) || bank.mask(left) !== bank.mask(right)) return false;
    return this.weights.difference(left, right).variables.length === 0;
  }

  unfold(left: Term, right: Term, oracle: Oracle): Comparison | Test {
    const { bank } = this;
    const always = this.compare(left, right);
    if (always !== Comparison.Incomparable) return always;
    if (isVariable(left) || isVariable(right)) return ask(oracle, { kind: 'terms', left, right });

    const { constant, variables } = this.weights.difference(left, right);
    if (constant !== 0 || variables.length > 0) {
      const byWeight = ask(oracle, { kind: 'weights', left, right });
      if (byWeight !== Comparison.Equal) return byWeight;
    }
    const byPrecedence = this.precedence[bank.symbol(left)] - this.precedence[bank.symbol(right)];
    if (byPrecedence !== 0) return byPrecedence > 0 ? Comparison.Greater : Comparison.Less;
    for (let i = 0; i < bank.arity(left); i++) {
      const byArgument = this.unfold(bank.argument(left, i), bank.argument(right, i), oracle);
      if (byArgument !== Comparison.Equal) return byArgument;
    }
    return Comparison.Equal;
  }
}
