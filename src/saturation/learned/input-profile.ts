import type { Signature, SymbolId } from '../../term/signature';
import type { SearchInput } from '../input';
import { asShare, Feature, onLogScale } from './features';

/** SInE levels beyond this tell no more. */
export const MAX_DISTANCE = 6;

/** What the input clauses of a search say of its symbols. A symbol that the search adds has 0 in each table. */
export class InputProfile {
  /** By symbol, the least distance from the goal of a clause that has it. */
  private readonly distances: Uint8Array;
  private readonly occurrences: Int32Array;
  /** By twice a predicate, plus 1 for its positive literals. */
  private readonly literals: Int32Array;
  private readonly goalLiterals: Uint8Array;
  private size = 0;

  /** The symbols from `firstIntroduced` on are not the user's. */
  constructor(
    private readonly signature: Signature,
    private readonly input: readonly SearchInput[],
    readonly firstIntroduced: SymbolId,
  ) {
    const count = signature.symbols.length;
    this.distances = new Uint8Array(count).fill(MAX_DISTANCE);
    this.occurrences = new Int32Array(count);
    this.literals = new Int32Array(2 * count);
    this.goalLiterals = new Uint8Array(2 * count);
    for (const { literals, distance } of input) {
      for (const { positive, atom } of literals) {
        this.literals[2 * atom[0] + Number(positive)]++;
        if (distance === 0) this.goalLiterals[2 * atom[0] + Number(positive)] = 1;
        this.size += atom.length;
        for (const symbol of atom) {
          if (symbol < 0) continue;
          this.occurrences[symbol]++;
          if (distance < this.distances[symbol]) this.distances[symbol] = distance;
        }
      }
    }
  }

  distanceOf(symbol: SymbolId): number {
    return symbol < this.distances.length ? this.distances[symbol] : 0;
  }

  /** About the number of bits that it takes to name the symbol. */
  rarityOf(symbol: SymbolId): number {
    return symbol < this.occurrences.length ? Math.clz32(this.occurrences[symbol]) - Math.clz32(this.size) : 0;
  }

  literalsWith(predicate: SymbolId, positive: boolean): number {
    return 2 * predicate < this.literals.length ? this.literals[2 * predicate + Number(positive)] : 0;
  }

  /** 1 if the goal has such a literal, and else 0. */
  inGoal(predicate: SymbolId, positive: boolean): number {
    return 2 * predicate < this.goalLiterals.length ? this.goalLiterals[2 * predicate + Number(positive)] : 0;
  }

  /** Writes the features that all clauses of the search share. */
  describe(features: Uint8Array): void {
    const { input, signature } = this;
    const count = (test: (clause: SearchInput) => boolean): number => input.filter(test).length;
    const share = (test: (clause: SearchInput) => boolean): number => asShare(count(test), input.length);
    features[Feature.InputClauses] = onLogScale(input.length);
    features[Feature.InputGoals] = onLogScale(count(({ distance }) => distance === 0));
    features[Feature.InputSymbols] = onLogScale(this.occurrences.filter((each) => each > 0).length);
    features[Feature.InputMeanSize] = onLogScale(Math.floor(this.size / Math.max(1, input.length)));
    const sizeOf = ({ literals }: SearchInput): number => literals.reduce((sum, { atom }) => sum + atom.length, 0);
    const goal = input.flatMap(({ literals, distance }) =>
      distance === 0 ? literals.flatMap(({ atom }) => atom) : [],
    );
    features[Feature.InputLargestSize] = onLogScale(input.reduce((most, clause) => Math.max(most, sizeOf(clause)), 0));
    features[Feature.InputGoalSize] = onLogScale(goal.length);
    features[Feature.InputGoalVariables] = asShare(goal.filter((code) => code < 0).length, goal.length);
    features[Feature.InputUnitShare] = share(({ literals }) => literals.length === 1);
    features[Feature.InputHornShare] = share(({ literals }) => literals.filter((each) => each.positive).length < 2);
    features[Feature.InputGroundShare] = share(({ literals }) =>
      literals.every(({ atom }) => atom.every((code) => code >= 0)),
    );
    features[Feature.InputEquationShare] = share(({ literals }) =>
      literals.some(({ atom }) => signature.isEquality(atom[0])),
    );
  }
}
