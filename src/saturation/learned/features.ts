/**
 * What the learned evaluation sees of a passive clause. No feature depends on the name of a symbol. Each is a byte that
 * is computed with integers, so that it is the same on every machine.
 *
 * A network's file names its features. So a name keeps its meaning, and a feature is never taken out.
 */
export enum Feature {
  // The literals.
  PositiveAtoms,
  NegativeAtoms,
  PositiveEquations,
  NegativeEquations,
  GroundLiterals,
  /** The equations in which a side is a variable. */
  VariableSides,
  /** The equations in which neither side is heavier and has all variables of the other. */
  UnorientedEquations,
  /** Over the literals, the least number of input literals with the same predicate and the other sign. */
  FewestPartners,
  /** The same among the literals of kept clauses, and among kept units. */
  FewestKeptPartners,
  FewestUnitPartners,
  /** The literals whose predicate the goal has with the other sign, and with the same. */
  GoalPartners,
  GoalLikeLiterals,

  // Sizes, in occurrences of symbols and variables.
  Size,
  PositiveSize,
  LargestLiteral,
  SmallestLiteral,
  /** What lies in ground subterms. */
  GroundSize,
  /** The smaller sides of all equations together. */
  SmallerSides,
  /** What lies in subterms that the clause has had before. */
  RepeatedSize,
  SizeBeforeSimplification,
  Depth,

  // Variables.
  VariableOccurrences,
  Variables,
  /** Those that occur once. */
  Singletons,
  /** Those that no negative literal has. */
  PositiveVariables,
  /** The depth of the deepest one. */
  VariableDepth,
  /** Those that only one atom, or one side of an equation, has. */
  LocalVariables,

  // Symbols. These count occurrences, unless they say `Distinct`.
  Constants,
  UnarySymbols,
  DistinctSymbols,
  /** Skolem symbols, names of subformulas, and the like. */
  IntroducedSymbols,
  /** The mean, over the occurrences, of how rare the symbol is in the input. */
  Rarity,
  /** The same among the kept clauses, and that of the rarest symbol there. */
  KeptRarity,
  RarestKept,

  // Similarity to the goal and the input; see goal-similarity.ts.
  OtherThanGoalSymbols,
  DistinctGoalSymbols,
  /** The greatest SInE level of a symbol. */
  FarthestSymbol,
  GoalTerms,
  ForeignLinks,
  NovelLinks,

  // Similarity to earlier clauses.
  /** The subterms that no kept clause has had. */
  NewSubterms,
  /** How many earlier passive clauses were the same, if all variables count as one. */
  SameShape,
  /** How many had the same set of symbols. */
  SameSymbols,

  // The derivation.
  IsKept,
  Premises,
  /** For a superposition, the size of the term that it rewrote. */
  Overlap,
  /** Whether the literal of the first premise is positive, and whether either acts by an equation that is not oriented. */
  IntoPositive,
  UnorientedSides,
  /** The size of the side by which the last premise acts. */
  PartnerSide,
  /** The mean size of the clauses that were kept lately. */
  RecentSize,
  Assertions,
  Generation,
  Age,
  Distance,
  /** The mean of that of the premises, where a clause of the goal has 100% and an axiom none. */
  GoalShare,
  /** The size of the derivation as a tree. */
  Steps,
  /** The number of clauses that were kept before. */
  Time,
  /** The degree of redundancy, if the clause is kept and that is high. */
  Degree,

  // The first premise, and then the last one, each in the order of `PremiseFeature`.
  FirstSize,
  FirstLiterals,
  FirstVariables,
  FirstGeneration,
  FirstGoalShare,
  FirstTime,
  FirstConclusions,
  FirstInstanceDegree,
  FirstOrderDegree,
  LastSize,
  LastLiterals,
  LastVariables,
  LastGeneration,
  LastGoalShare,
  LastTime,
  LastConclusions,
  LastInstanceDegree,
  LastOrderDegree,

  // The input, which is the same for all clauses of a search.
  InputClauses,
  InputGoals,
  InputSymbols,
  InputMeanSize,
  InputLargestSize,
  InputGoalSize,
  InputGoalVariables,
  InputUnitShare,
  InputHornShare,
  InputGroundShare,
  InputEquationShare,
}

export const FIRST_INPUT_FEATURE = Feature.InputClauses;
export const FEATURE_COUNT = Feature.InputEquationShare + 1;

/** About 8 log₂(1 + count), and exactly that at the powers of two. */
export function onLogScale(count: number): number {
  const value = Math.min(count + 1, 1 << 26);
  const exponent = 31 - Math.clz32(value);
  return 8 * exponent + (((value << 3) >> exponent) & 7);
}

/** From 0 to 32, which is about the range of the other features. */
export function asShare(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((32 * part) / whole);
}
