import type { ClauseBuilder } from '../../clause/builder';
import type { Clause, History } from '../../clause/clause';
import type { TermBank } from '../../term/bank';
import { bitCount } from '../../term/ints';
import { atomOf, isEquation, isPositive, leftSide, rightSide } from '../../term/literal';
import { isVariable, type Term } from '../../term/term';
import type { SearchInput } from '../input';
import { GoalSimilarity, Seen } from './goal-similarity';
import { UnitConflicts } from './unit-conflicts';
import type { WeightFunction, WeightQueue } from './weight-functions';

/** A large axiom is still likelier to be needed than a conclusion of its size. */
const INPUT_FACTOR = 0.3;

const MAX_DISTANCE = 6;

/** The size of the hash table that finds repeated subterms. A collision only hides a repeat. */
const SHARING_SLOTS = 1 << 10;

/** What a part of a term consists of, as far as weight functions charge for it. */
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

/** Weighs a clause for all weight queues in one walk. */
export class ClauseEvaluation {
  private readonly functions: readonly WeightFunction[];
  private readonly similarity: GoalSimilarity;
  private readonly conflicts: UnitConflicts | undefined;
  private readonly weights: Float64Array;
  /** By slot, a term and the number of the last weighing that met it. */
  private readonly met = new Int32Array(2 * SHARING_SLOTS);
  private weighings = 0;
  private readonly favoursSharing: boolean;
  /** What the current term has within repeated subterms, within generalisations of goal terms, and elsewhere. */
  private readonly repeated = new Occurrences();
  private readonly patterned = new Occurrences();
  private readonly fresh = new Occurrences();
  /** The greatest depth of a term in the current clause. */
  private depth = 0;

  constructor(
    private readonly bank: TermBank,
    queues: readonly WeightQueue[],
    input: readonly SearchInput[],
    seeksUnitConflicts: boolean,
    private readonly hasLearnedQueue = false,
  ) {
    const functions = (this.functions = queues.map(({ weight }) => weight));
    const notesLinks = functions.some(({ foreignCost, novelCost }) => foreignCost + novelCost > 0);
    const notesTargets = functions.some(({ patternFactor }) => patternFactor !== 1);
    this.similarity = new GoalSimilarity(bank, { notesLinks, notesTargets }, input);
    this.conflicts = seeksUnitConflicts ? new UnitConflicts(bank) : undefined;
    this.favoursSharing = functions.some(({ repeatFactor }) => repeatFactor !== 1);
    this.weights = new Float64Array(functions.length + Number(hasLearnedQueue));
  }

  noteKept(clause: Clause): void {
    this.similarity.note(clause);
    this.conflicts?.insert(clause);
  }

  noteSplit(clause: Clause): void {
    this.similarity.note(clause);
  }

  noteRemoved(clause: Clause): void {
    this.conflicts?.remove(clause);
  }

  /**
   * Returns the weight for each queue, times `factor`, in an array that the next call overwrites. The learned queue comes
   * last, and its weight is `learned`, unless the clause goes first in all queues.
   */
  weigh(
    { literals, assertions }: ClauseBuilder,
    { distance, generation, age }: History,
    factor = 1,
    learned = 0,
  ): Float64Array {
    const { bank, weights, functions } = this;
    if (literals.length === 0 || (literals.length === 1 && this.conflicts?.refute(literals.at(0)) === true)) {
      return weights.fill(0);
    }
    if (this.hasLearnedQueue) weights[functions.length] = learned;
    if (this.hasLearnedQueue && functions.length === 0) return weights;
    this.weighings++;
    this.depth = 0;
    for (let k = 0; k < functions.length; k++) {
      const { generationCost, literalCost, assertionCost } = functions[k];
      weights[k] =
        generation * generationCost + (literals.length - 1) * literalCost + assertions.length * assertionCost;
    }
    let positives = 0;
    let variables = 0;
    for (let i = 0; i < literals.length; i++) {
      const literal = literals.at(i);
      if (isPositive(literal)) positives++;
      variables |= bank.mask(atomOf(literal));
      if (isEquation(bank, literal)) {
        const left = leftSide(bank, literal);
        const right = rightSide(bank, literal);
        this.add(left, bank.weight(left) >= bank.weight(right), isPositive(literal));
        this.add(right, bank.weight(right) >= bank.weight(left), isPositive(literal));
      } else {
        this.add(atomOf(literal), true, isPositive(literal));
      }
    }
    const diversity = bitCount(variables) ** 2;
    for (let k = 0; k < functions.length; k++) {
      const { nestingCost, nonHornCost, diversityCost, ageCost, axiomFactor, distanceFactor } = functions[k];
      weights[k] += this.depth * nestingCost + Math.max(0, positives - 1) * nonHornCost + diversity * diversityCost;
      if (distance > 0) weights[k] *= axiomFactor + (Math.min(distance, MAX_DISTANCE) - 1) * distanceFactor;
      weights[k] *= generation === 0 ? INPUT_FACTOR * factor : factor;
      weights[k] += age * ageCost;
    }
    return weights;
  }

  private add(term: Term, isHeavier: boolean, positive: boolean): void {
    const { fresh, repeated, patterned } = this;
    fresh.clear();
    repeated.clear();
    patterned.clear();
    if (isVariable(term)) fresh.variables++;
    else this.count(term, fresh, 1);
    this.bank.work.tick(fresh.total + repeated.total + patterned.total);
    for (let k = 0; k < this.functions.length; k++) {
      const f = this.functions[k];
      let cost = fresh.costBy(f);
      if (this.favoursSharing) cost += repeated.costBy(f) * f.repeatFactor;
      if (this.similarity.notesTargets) cost += patterned.costBy(f) * f.patternFactor;
      this.weights[k] += cost * (isHeavier ? f.heavierSideFactor : 1) * (positive ? f.positiveFactor : 1);
    }
  }

  private count(application: Term, counts: Occurrences, depth: number): void {
    const { bank, similarity } = this;
    const arity = bank.arity(application);
    if (depth > this.depth) this.depth = depth;
    if (similarity.notesTargets && counts === this.fresh && similarity.isGoalPattern(application))
      counts = this.patterned;
    if (!similarity.hasGoalSymbol(application)) {
      counts.otherSymbols++;
    } else {
      counts.goalParts++;
      if (arity > 0 && similarity.isGroundGoalTerm(application)) return;
    }
    if (this.favoursSharing && arity > 0 && this.isRepeat(application)) counts = this.repeated;
    for (let i = 0; i < arity; i++) {
      const argument = bank.argument(application, i);
      if (isVariable(argument)) {
        counts.variables++;
        continue;
      }
      const seen = similarity.notesLinks ? similarity.linkAt(application, i) : Seen.InGoal;
      if (seen !== Seen.InGoal) counts.foreignLinks++;
      if (seen === Seen.Nowhere) counts.novelLinks++;
      this.count(argument, counts, depth + 1);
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
