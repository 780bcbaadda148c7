import type { TermBank } from '../term/bank';
import { type Term, variableNumber } from '../term/term';
import { Comparison } from './ordering';
import { VariableBalance } from './variable-balance';

/** The linear form `constant + Σ coefficients[i] · weight(variables[i])`. No coefficient is 0. */
export interface WeightDifference {
  readonly constant: number;
  readonly variables: readonly Term[];
  readonly coefficients: readonly number[];
}

/** The weights of the Knuth-Bendix ordering, as linear functions of the weights of the variables' values. */
export class Weights {
  private readonly balance: VariableBalance;

  constructor(private readonly bank: TermBank) {
    this.balance = new VariableBalance(bank);
  }

  difference(left: Term, right: Term): WeightDifference {
    const variables: Term[] = [];
    const coefficients: number[] = [];
    this.balance.clear();
    this.balance.add(left, 1);
    this.balance.add(right, -1);
    this.balance.drain(variables, coefficients);
    let constant = this.bank.weight(left) - this.bank.weight(right);
    for (const coefficient of coefficients) constant -= coefficient;
    return { constant, variables, coefficients };
  }

  /**
   * The sign of a weight difference with `values` for its variables: `Greater` if it is positive in all ground
   * instances, `Equal` if it is at least never negative, and otherwise `Incomparable`.
   */
  sign({ constant, variables, coefficients }: WeightDifference, values: ArrayLike<number>): Comparison {
    const { bank, balance } = this;
    let least = constant;
    let added = 0;
    let subtracted = 0;
    for (let i = 0; i < variables.length; i++) {
      const value = values[variableNumber(variables[i])] as Term;
      least += coefficients[i] * bank.weight(value);
      if (coefficients[i] > 0) added |= bank.mask(value);
      else subtracted |= bank.mask(value);
    }
    if (least < 0 || (subtracted & ~added) !== 0) return Comparison.Incomparable;
    if (subtracted !== 0) {
      balance.clear();
      for (let i = 0; i < variables.length; i++) {
        balance.add(values[variableNumber(variables[i])] as Term, coefficients[i]);
      }
      if (balance.hasDeficit) return Comparison.Incomparable;
    }
    return least > 0 ? Comparison.Greater : Comparison.Equal;
  }
}
