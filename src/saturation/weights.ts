import type { TermBank } from '../term/bank';
import type { IntStack } from '../term/ints';
import { atomOf, isEquation, isPositive, leftSide, type Literal, rightSide } from '../term/literal';
import { isVariable, type Term } from '../term/term';

/** How a queue weighs a clause. Costs are per occurrence, and factors multiply them. */
export interface WeightFunction {
  readonly symbolCost: number;
  /** For a symbol that occurs in the goal. */
  readonly goalSymbolCost: number;
  readonly variableCost: number;
  /** For an atom, and for the larger side of an equation. */
  readonly largerSideFactor: number;
  readonly positiveFactor: number;
  /** For a clause that does not descend from the goal. */
  readonly axiomFactor: number;
}

export const WEIGHT_FUNCTIONS = {
  size: { symbolCost: 4, goalSymbolCost: 4, variableCost: 2, largerSideFactor: 1.5, positiveFactor: 1, axiomFactor: 1 },
  goal: {
    symbolCost: 10,
    goalSymbolCost: 2,
    variableCost: 8,
    largerSideFactor: 1.5,
    positiveFactor: 1.5,
    axiomFactor: 1,
  },
  support: {
    symbolCost: 3,
    goalSymbolCost: 3,
    variableCost: 2,
    largerSideFactor: 2,
    positiveFactor: 2,
    axiomFactor: 8,
  },
} satisfies Record<string, WeightFunction>;

/** Weighs a clause by several functions in one walk. */
export class Scale {
  /** The result of `weigh`, by function. */
  readonly weights: Float64Array;
  private variables = 0;
  private goalSymbols = 0;

  /** `isGoalSymbol` holds 1 or 0 for each symbol. */
  constructor(
    private readonly bank: TermBank,
    private readonly functions: readonly WeightFunction[],
    private readonly isGoalSymbol: Uint8Array,
  ) {
    this.weights = new Float64Array(functions.length);
  }

  weigh(literals: IntStack<Literal>, isGoal: boolean): void {
    const { bank, weights, functions } = this;
    for (let k = 0; k < weights.length; k++) weights[k] = 0;
    for (let i = 0; i < literals.length; i++) {
      const literal = literals.at(i);
      if (isEquation(bank, literal)) {
        const left = leftSide(bank, literal);
        const right = rightSide(bank, literal);
        this.add(left, bank.weight(left) >= bank.weight(right), isPositive(literal));
        this.add(right, bank.weight(right) >= bank.weight(left), isPositive(literal));
      } else {
        this.add(atomOf(literal), true, isPositive(literal));
      }
    }
    if (!isGoal) for (let k = 0; k < weights.length; k++) weights[k] *= functions[k].axiomFactor;
  }

  private add(term: Term, isLarger: boolean, positive: boolean): void {
    this.variables = this.goalSymbols = 0;
    this.count(term);
    const size = this.bank.size(term);
    this.bank.work.tick(size);
    const { variables, goalSymbols } = this;
    for (let k = 0; k < this.weights.length; k++) {
      const f = this.functions[k];
      const cost =
        variables * f.variableCost + goalSymbols * f.goalSymbolCost + (size - variables - goalSymbols) * f.symbolCost;
      this.weights[k] += cost * (isLarger ? f.largerSideFactor : 1) * (positive ? f.positiveFactor : 1);
    }
  }

  private count(term: Term): void {
    const { bank } = this;
    if (isVariable(term)) {
      this.variables++;
      return;
    }
    this.goalSymbols += this.isGoalSymbol[bank.symbol(term)];
    for (let i = bank.arity(term) - 1; i >= 0; i--) this.count(bank.argument(term, i));
  }
}
