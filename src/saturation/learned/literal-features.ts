/** The features that are read off the literals of a clause, in one walk. */

import type { TermBank } from '../../term/bank';
import { bitCount, type IntStack } from '../../term/ints';
import { atomOf, isPositive, type Literal } from '../../term/literal';
import type { SymbolId } from '../../term/signature';
import { isVariable, type Term, variableNumber } from '../../term/term';
import { type GoalSimilarity, Seen } from '../clause-selection/goal-similarity';
import { Feature, onLogScale } from './features';
import type { InputProfile } from './input-profile';
import type { KeptProfile } from './kept-profile';

/** The sizes of hash tables. A collision only makes a feature less exact. */
const SHARING_SLOTS = 1 << 10;
const HISTORY_BITS = 18;

const MANY = 1 << 20;

/** The features up to this one are counted here. */
const LAST_FEATURE = Feature.SameSymbols;

export class LiteralFeatures {
  private readonly counts = new Int32Array(LAST_FEATURE + 1);
  /** By slot, a term and the number of the last clause that had it. */
  private readonly met = new Int32Array(2 * SHARING_SLOTS);
  private clauses = 0;
  /** By the hash of a shape or of a set of symbols, how many clauses have had it. */
  private readonly history = new Uint8Array(1 << HISTORY_BITS);

  // These are sets of bits, so beyond 32 members they count too few.
  private variables = 0;
  private repeatedVariables = 0;
  private variablesOfPart = 0;
  private variablesOfEarlierParts = 0;
  private sharedVariables = 0;
  private negativeVariables = 0;
  private symbols = 0;
  private goalSymbols = 0;

  constructor(
    private readonly bank: TermBank,
    private readonly profile: InputProfile,
    private readonly kept: KeptProfile,
    private readonly similarity: GoalSimilarity,
  ) {}

  /** Returns the size of the clause. */
  describe(literals: IntStack<Literal>, sizeBeforeSimplification: number, features: Uint8Array): number {
    const { counts } = this;
    for (let i = 0; i <= LAST_FEATURE; i++) counts[i] = 0;
    counts[Feature.FewestPartners] = counts[Feature.FewestKeptPartners] = counts[Feature.FewestUnitPartners] = MANY;
    counts[Feature.SmallestLiteral] = MANY;
    this.clauses++;
    this.variables = this.repeatedVariables = this.variablesOfEarlierParts = this.sharedVariables = 0;
    this.negativeVariables = this.symbols = this.goalSymbols = 0;
    let shape = 0;
    for (let i = 0; i < literals.length; i++) shape = (shape + this.countLiteral(literals.at(i))) | 0;

    const size = counts[Feature.Size];
    const symbolOccurrences = size - counts[Feature.VariableOccurrences];
    counts[Feature.SizeBeforeSimplification] = sizeBeforeSimplification || size;
    counts[Feature.Variables] = bitCount(this.variables);
    counts[Feature.Singletons] = bitCount(this.variables & ~this.repeatedVariables);
    counts[Feature.LocalVariables] = bitCount(this.variables & ~this.sharedVariables);
    counts[Feature.PositiveVariables] = bitCount(this.variables & ~this.negativeVariables);
    counts[Feature.KeptRarity] = ((8 * counts[Feature.KeptRarity]) / symbolOccurrences) | 0;
    counts[Feature.DistinctSymbols] = bitCount(this.symbols);
    counts[Feature.DistinctGoalSymbols] = bitCount(this.goalSymbols);
    counts[Feature.Rarity] = ((8 * counts[Feature.Rarity]) / symbolOccurrences) | 0;
    counts[Feature.SameShape] = this.countInHistory(shape);
    counts[Feature.SameSymbols] = this.countInHistory(this.symbols);
    for (let i = 0; i <= LAST_FEATURE; i++) features[i] = onLogScale(counts[i]);
    return size;
  }

  /** Like `countPart` and `countTerm`, this returns a hash of the shape. */
  private countLiteral(literal: Literal): number {
    const { bank, counts } = this;
    const atom = atomOf(literal);
    const positive = isPositive(literal);
    const size = bank.size(atom);
    this.countPartners(bank.symbol(atom), positive);
    counts[Feature.Size] += size;
    if (positive) counts[Feature.PositiveSize] += size;
    if (size > counts[Feature.LargestLiteral]) counts[Feature.LargestLiteral] = size;
    this.lower(Feature.SmallestLiteral, size);
    if (bank.isGround(atom)) counts[Feature.GroundLiterals]++;
    if (!bank.isEquality(bank.symbol(atom))) {
      counts[positive ? Feature.PositiveAtoms : Feature.NegativeAtoms]++;
      return mix(this.countPart(atom, positive), Number(positive));
    }
    const left = bank.argument(atom, 0);
    const right = bank.argument(atom, 1);
    counts[positive ? Feature.PositiveEquations : Feature.NegativeEquations]++;
    counts[Feature.SmallerSides] += Math.min(bank.size(left), bank.size(right));
    if (isVariable(left) || isVariable(right)) counts[Feature.VariableSides]++;
    if (!this.outweighs(left, right) && !this.outweighs(right, left)) counts[Feature.UnorientedEquations]++;
    return mix((this.countPart(left, positive) + this.countPart(right, positive)) | 0, Number(positive));
  }

  private countPartners(predicate: SymbolId, positive: boolean): void {
    const { counts, profile, kept } = this;
    this.lower(Feature.FewestPartners, profile.literalsWith(predicate, !positive));
    this.lower(Feature.FewestKeptPartners, kept.literalsWith(predicate, !positive));
    this.lower(Feature.FewestUnitPartners, kept.unitsWith(predicate, !positive));
    counts[Feature.GoalPartners] += profile.inGoal(predicate, !positive);
    counts[Feature.GoalLikeLiterals] += profile.inGoal(predicate, positive);
  }

  private lower(feature: Feature, count: number): void {
    if (count < this.counts[feature]) this.counts[feature] = count;
  }

  private outweighs(term: Term, other: Term): boolean {
    const { bank } = this;
    return bank.weight(term) > bank.weight(other) && (bank.mask(other) & ~bank.mask(term)) === 0;
  }

  /** For an atom or the side of an equation. */
  private countPart(term: Term, positive: boolean): number {
    this.variablesOfPart = 0;
    const shape = this.countTerm(term, 1, false);
    this.sharedVariables |= this.variablesOfPart & this.variablesOfEarlierParts;
    if (!positive) this.negativeVariables |= this.variablesOfPart;
    this.variablesOfEarlierParts |= this.variablesOfPart;
    return shape;
  }

  private countTerm(term: Term, depth: number, isInRepeat: boolean): number {
    const { bank, counts, profile, similarity } = this;
    if (isVariable(term)) {
      const bit = 1 << variableNumber(term);
      counts[Feature.VariableOccurrences]++;
      if (depth > counts[Feature.VariableDepth]) counts[Feature.VariableDepth] = depth;
      this.repeatedVariables |= this.variables & bit;
      this.variables |= bit;
      this.variablesOfPart |= bit;
      return 0;
    }
    const symbol = bank.symbol(term);
    const arity = bank.arity(term);
    const distance = profile.distanceOf(symbol);
    this.symbols |= 1 << symbol;
    if (distance === 0) this.goalSymbols |= 1 << symbol;
    else counts[Feature.OtherThanGoalSymbols]++;
    if (distance > counts[Feature.FarthestSymbol]) counts[Feature.FarthestSymbol] = distance;
    if (depth > counts[Feature.Depth]) counts[Feature.Depth] = depth;
    if (symbol >= profile.firstIntroduced) counts[Feature.IntroducedSymbols]++;
    counts[Feature.Rarity] += profile.rarityOf(symbol);
    const rarity = this.kept.rarityOf(symbol);
    counts[Feature.KeptRarity] += rarity;
    if (rarity > counts[Feature.RarestKept]) counts[Feature.RarestKept] = rarity;
    if (bank.isGround(term)) counts[Feature.GroundSize]++;
    let shape = mix(1, symbol);
    if (arity === 0) {
      counts[Feature.Constants]++;
      return shape;
    }
    if (arity === 1) counts[Feature.UnarySymbols]++;
    if (!isInRepeat) isInRepeat = this.countSubterm(term, distance === 0);
    for (let i = 0; i < arity; i++) {
      const argument = bank.argument(term, i);
      const seen = isVariable(argument) ? Seen.InGoal : similarity.linkAt(term, i);
      if (seen !== Seen.InGoal) counts[Feature.ForeignLinks]++;
      if (seen === Seen.Nowhere) counts[Feature.NovelLinks]++;
      shape = mix(shape, this.countTerm(argument, depth + 1, isInRepeat));
    }
    return shape;
  }

  /** Returns whether the clause has had the subterm before. */
  private countSubterm(term: Term, hasGoalSymbol: boolean): boolean {
    const { bank, counts, met, similarity } = this;
    const at = 2 * (term % SHARING_SLOTS);
    if (met[at] === term && met[at + 1] === this.clauses) {
      counts[Feature.RepeatedSize] += bank.size(term);
      return true;
    }
    met[at] = term;
    met[at + 1] = this.clauses;
    if (!bank.isPersistent(term)) counts[Feature.NewSubterms]++;
    else if (hasGoalSymbol && similarity.isGroundGoalTerm(term)) counts[Feature.GoalTerms]++;
    return false;
  }

  private countInHistory(hash: number): number {
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - HISTORY_BITS);
    const count = this.history[slot];
    if (count < 255) this.history[slot]++;
    return count;
  }
}

function mix(hash: number, value: number): number {
  const product = Math.imul((hash + value) ^ 0x5bd1e995, 0x9e3779b1);
  return product ^ (product >>> 15);
}
