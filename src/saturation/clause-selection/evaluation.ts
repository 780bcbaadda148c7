import type { ClauseBuilder } from '../../clause/builder';
import type { TermBank } from '../../term/bank';
import { atomOf, isEquation, isPositive, leftSide, rightSide } from '../../term/literal';
import { isVariable, type Term } from '../../term/term';
import type { UnitConflicts } from './unit-conflicts';
import { type GoalSimilarity, Seen } from './goal-similarity';
import type { WeightFunction } from './weight-functions';

/** A large axiom is still likelier to be needed than a conclusion of its size. */
const INPUT_FACTOR = 0.3;

const MAX_DISTANCE = 6;

/** A repeat may go unnoticed if another term has taken its slot. */
const SHARING_SLOTS = 1 << 10;

class Occurrences {
  variables = 0;
  goalParts = 0;
  otherSymbols = 0;
  /** The links that the goal lacks, and those among them that all input lacks. */
  foreignLinks = 0;
  novelLinks = 0;

  get total(): number {
    return this.variables + this.goalParts + this.otherSymbols + this.foreignLinks;
  }

  clear(): void {
    this.variables = this.goalParts = this.otherSymbols = this.foreignLinks = this.novelLinks = 0;
  }

  costBy(f: WeightFunction): number {
    const parts = this.variables * f.variableCost + this.goalParts * f.goalCost + this.otherSymbols * f.symbolCost;
    return parts + this.foreignLinks * f.foreignCost + this.novelLinks * f.novelCost;
  }
}

/** Weighs a clause by several functions in one walk. */
export class ClauseEvaluation {
  /** The result of `weigh`, by function. */
  readonly weights: Float64Array;
  /** By slot, a term and the number of the last weighing that met it. */
  private readonly met = new Int32Array(2 * SHARING_SLOTS);
  private weighings = 0;
  private readonly favoursSharing: boolean;
  /** Of the term at hand: what lies within repeated subterms, within patterns of the goal, and the rest. */
  private readonly repeated = new Occurrences();
  private readonly patterned = new Occurrences();
  private readonly fresh = new Occurrences();
  /** Of the clause at hand. */
  private depth = 0;

  constructor(
    private readonly bank: TermBank,
    private readonly functions: readonly WeightFunction[],
    private readonly similarity: GoalSimilarity,
    private readonly conflicts: UnitConflicts | undefined,
  ) {
    this.favoursSharing = functions.some(({ repeatFactor }) => repeatFactor !== 1);
    this.weights = new Float64Array(functions.length);
  }

  weigh({ literals, assertions }: ClauseBuilder, distance: number, generation: number): void {
    const { bank, weights, functions } = this;
    if (literals.length === 0 || (literals.length === 1 && this.conflicts?.refute(literals.at(0)) === true)) {
      weights.fill(0);
      return;
    }
    this.weighings++;
    this.depth = 0;
    for (let k = 0; k < weights.length; k++) {
      const { generationCost, literalCost, assertionCost } = functions[k];
      weights[k] =
        generation * generationCost + (literals.length - 1) * literalCost + assertions.length * assertionCost;
    }
    let positives = 0;
    for (let i = 0; i < literals.length; i++) {
      const literal = literals.at(i);
      if (isPositive(literal)) positives++;
      if (isEquation(bank, literal)) {
        const left = leftSide(bank, literal);
        const right = rightSide(bank, literal);
        this.add(left, bank.weight(left) >= bank.weight(right), isPositive(literal));
        this.add(right, bank.weight(right) >= bank.weight(left), isPositive(literal));
      } else {
        this.add(atomOf(literal), true, isPositive(literal));
      }
    }
    for (let k = 0; k < weights.length; k++) {
      const { nestingCost, nonHornCost, axiomFactor, distanceFactor } = functions[k];
      weights[k] += this.depth * nestingCost + Math.max(0, positives - 1) * nonHornCost;
      if (distance > 0) weights[k] *= axiomFactor + (Math.min(distance, MAX_DISTANCE) - 1) * distanceFactor;
      if (generation === 0) weights[k] *= INPUT_FACTOR;
    }
  }

  private add(term: Term, isHeavier: boolean, positive: boolean): void {
    const { fresh, repeated, patterned } = this;
    fresh.clear();
    repeated.clear();
    patterned.clear();
    if (isVariable(term)) fresh.variables++;
    else this.count(term, fresh, 1);
    this.bank.work.tick(fresh.total + repeated.total + patterned.total);
    for (let k = 0; k < this.weights.length; k++) {
      const f = this.functions[k];
      let cost = fresh.costBy(f);
      if (this.favoursSharing) cost += repeated.costBy(f) * f.repeatFactor;
      if (this.similarity.notesTargets) cost += patterned.costBy(f) * f.patternFactor;
      this.weights[k] += cost * (isHeavier ? f.heavierSideFactor : 1) * (positive ? f.positiveFactor : 1);
    }
  }

  private count(application: Term, tally: Occurrences, depth: number): void {
    const { bank, similarity } = this;
    const arity = bank.arity(application);
    if (depth > this.depth) this.depth = depth;
    if (similarity.notesTargets && tally === this.fresh && similarity.isGoalPattern(application))
      tally = this.patterned;
    if (!similarity.hasGoalSymbol(application)) {
      tally.otherSymbols++;
    } else {
      tally.goalParts++;
      if (arity > 0 && similarity.isGroundGoalTerm(application)) return;
    }
    if (this.favoursSharing && arity > 0 && this.isRepeat(application)) tally = this.repeated;
    for (let i = 0; i < arity; i++) {
      const argument = bank.argument(application, i);
      if (isVariable(argument)) {
        tally.variables++;
        continue;
      }
      const seen = similarity.notesLinks ? similarity.linkAt(application, i) : Seen.InGoal;
      if (seen !== Seen.InGoal) tally.foreignLinks++;
      if (seen === Seen.Nowhere) tally.novelLinks++;
      this.count(argument, tally, depth + 1);
    }
  }

  private isRepeat(term: Term): boolean {
    const { met } = this;
    const at = 2 * (term % SHARING_SLOTS);
    if (met[at] === term && met[at + 1] === this.weighings) return true;
    met[at] = term;
    met[at + 1] = this.weighings;
    return false;
  }
}
