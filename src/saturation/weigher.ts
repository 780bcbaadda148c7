import type { Clause } from '../clause/clause';
import type { Draft } from '../clause/draft';
import type { TermBank } from '../term/bank';
import { atomOf, isEquation, isPositive, leftSide, rightSide } from '../term/literal';
import { isVariable, type Term } from '../term/term';
import { collectApplicationsBelow } from '../term/traversal';
import type { SearchInput } from './settings';
import type { WeightFunction } from './weights';

/** A large axiom is still likelier to be needed than a conclusion of its size. */
const INPUT_FACTOR = 0.3;

const MAX_DISTANCE = 6;

/** A repeat may go unnoticed if another term has taken its slot. */
const SHARING_SLOTS = 1 << 10;

class Tally {
  variables = 0;
  goalParts = 0;
  otherSymbols = 0;

  get total(): number {
    return this.variables + this.goalParts + this.otherSymbols;
  }

  clear(): void {
    this.variables = this.goalParts = this.otherSymbols = 0;
  }

  costBy(f: WeightFunction): number {
    return this.variables * f.variableCost + this.goalParts * f.goalCost + this.otherSymbols * f.symbolCost;
  }
}

/** Weighs a clause by several functions in one walk. */
export class Weigher {
  /** The result of `weigh`, by function. */
  readonly weights: Float64Array;
  private readonly isGoalSymbol: Uint8Array;
  private readonly goalTerms = new Set<Term>();
  /** By slot, a term and the number of the last weighing that met it. */
  private readonly met = new Int32Array(2 * SHARING_SLOTS);
  private weighings = 0;
  private readonly favoursSharing: boolean;
  /** Of the term at hand: what lies within repeated subterms, and the rest. */
  private readonly repeated = new Tally();
  private readonly fresh = new Tally();

  constructor(
    private readonly bank: TermBank,
    private readonly functions: readonly WeightFunction[],
    input: readonly SearchInput[],
  ) {
    this.favoursSharing = functions.some(({ repeatFactor }) => repeatFactor !== 1);
    this.weights = new Float64Array(functions.length);
    this.isGoalSymbol = new Uint8Array(bank.signature.symbols.length);
    for (const { atom } of input.flatMap(({ literals, distance }) => (distance === 0 ? literals : []))) {
      for (const symbol of atom) if (symbol >= 0) this.isGoalSymbol[symbol] = 1;
    }
  }

  /** Notes the terms of a stored clause if it is the goal, or a simplified form of it. */
  noteGoalTerms({ literals, distance, generation }: Clause): void {
    if (distance > 0 || generation > 0) return;
    for (const literal of literals) collectApplicationsBelow(this.bank, atomOf(literal), this.goalTerms);
  }

  weigh({ literals, assertions }: Draft, distance: number, generation: number): void {
    const { bank, weights, functions } = this;
    this.weighings++;
    for (let k = 0; k < weights.length; k++) {
      const { generationCost, literalCost, assertionCost } = functions[k];
      weights[k] =
        generation * generationCost + (literals.length - 1) * literalCost + assertions.length * assertionCost;
    }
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
    for (let k = 0; k < weights.length; k++) {
      const { axiomFactor, distanceFactor } = functions[k];
      if (distance > 0) weights[k] *= axiomFactor + (Math.min(distance, MAX_DISTANCE) - 1) * distanceFactor;
      if (generation === 0) weights[k] *= INPUT_FACTOR;
    }
  }

  private add(term: Term, isHeavier: boolean, positive: boolean): void {
    const { fresh, repeated } = this;
    fresh.clear();
    repeated.clear();
    if (isVariable(term)) fresh.variables++;
    else this.count(term, fresh);
    this.bank.work.tick(fresh.total + repeated.total);
    for (let k = 0; k < this.weights.length; k++) {
      const f = this.functions[k];
      const cost = fresh.costBy(f) + repeated.costBy(f) * f.repeatFactor;
      this.weights[k] += cost * (isHeavier ? f.heavierSideFactor : 1) * (positive ? f.positiveFactor : 1);
    }
  }

  private count(application: Term, tally: Tally): void {
    const { bank } = this;
    const arity = bank.arity(application);
    if (this.isGoalSymbol[bank.symbol(application)] === 0) {
      tally.otherSymbols++;
    } else {
      tally.goalParts++;
      if (arity > 0 && bank.isGround(application) && this.goalTerms.has(application)) return;
    }
    if (this.favoursSharing && arity > 0 && this.isRepeat(application)) tally = this.repeated;
    for (let i = 0; i < arity; i++) {
      const argument = bank.argument(application, i);
      if (isVariable(argument)) tally.variables++;
      else this.count(argument, tally);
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
