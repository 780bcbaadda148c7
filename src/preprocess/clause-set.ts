/** The clauses of a problem in a term bank, for the techniques that resolve on predicates before the search. */

import { TermBank, TermTooLarge } from '../term/bank';
import { hasPositiveEquation } from '../term/flat';
import {
  atomOf,
  flatClause,
  fromFlatLiteral,
  haveSameAtom,
  isEquation,
  isPositive,
  leftSide,
  type Literal,
  literalOf,
  rightSide,
  withAtom,
} from '../term/literal';
import { BOOLEAN, type Signature, type SymbolId } from '../term/signature';
import { Substitution } from '../term/substitution';
import { isVariable, type Term, variable, VariableBank, variableNumber } from '../term/term';
import { instantiate, variablesIn } from '../term/traversal';
import { TooLong, type WorkCounter } from '../term/work';
import type { ClauseStep, Step } from './derivation';
import type { InputClause, Problem } from './problem';

/** A larger clause is never resolved on, so that no step takes long. */
const MOST_SYMBOLS = 300;
/** The units of work after which a technique stops. */
const MOST_WORK = 60_000;
const TICKS_PER_CLAUSE = 150;
const TICKS_PER_RESOLVENT = 100;

export interface Member {
  readonly clause: InputClause;
  readonly literals: readonly Literal[];
  readonly size: number;
}

/** A literal, by its index in a clause. */
export interface Occurrence {
  readonly member: Member;
  readonly index: number;
}

export interface Resolvent {
  readonly literals: readonly Literal[];
  readonly parents: readonly [negative: Member, positive: Member];
  /** The clauses on the way to it, the first of which follows from the parents. */
  readonly steps: readonly { readonly rule: ClauseStep['rule']; readonly literals: readonly Literal[] }[];
}

export class ClauseSet {
  readonly members = new Set<Member>();
  readonly bank: TermBank;
  private readonly signature: Signature;
  private readonly unifier: Substitution;
  /** By twice a predicate, plus 1 for its positive literals. */
  private readonly bySign = new Map<number, Set<Member>>();
  /** Whether two different terms may have to be equal. Otherwise there is a Herbrand model if there is any. */
  private readonly hasEquality: boolean;

  constructor(private readonly problem: Problem) {
    const signature = (this.signature = problem.signature.copy());
    this.hasEquality =
      signature.hasNumbers || problem.clauses.some(({ literals }) => hasPositiveEquation(signature, literals));
    // The bank has to know all symbols from the start.
    if (this.hasEquality)
      for (const sort of signature.sorts.keys())
        if (sort !== BOOLEAN && signature.usesSort(sort)) signature.equality(sort);
    this.bank = new TermBank(signature, new Int32Array(signature.symbols.length).fill(1));
    this.unifier = new Substitution(this.bank);
    for (const clause of problem.clauses) this.add(clause);
  }

  get isOutOfWork(): boolean {
    return this.bank.work.units() >= MOST_WORK;
  }

  /** Whether it is a predicate whose meaning is free. */
  isFree(symbol: SymbolId): boolean {
    return this.signature.isPredicate(symbol) && !this.signature.isInterpreted(symbol);
  }

  add(clause: InputClause): void {
    const literals = clause.literals.map((literal) => fromFlatLiteral(this.bank, literal));
    const member = { clause, literals, size: this.sizeOf(literals) };
    this.bank.work.tick(TICKS_PER_CLAUSE);
    this.members.add(member);
    for (const literal of literals) this.with(this.predicateOf(literal), isPositive(literal)).add(member);
  }

  delete(member: Member): void {
    this.members.delete(member);
    for (const literal of member.literals) this.with(this.predicateOf(literal), isPositive(literal)).delete(member);
  }

  /** The clauses that have the predicate with that sign. */
  with(predicate: SymbolId, positive: boolean): Set<Member> {
    const key = 2 * predicate + Number(positive);
    let members = this.bySign.get(key);
    if (members === undefined) this.bySign.set(key, (members = new Set()));
    return members;
  }

  /** Of either sign. */
  occurrencesIn(member: Member, predicate: SymbolId): Occurrence[] {
    this.bank.work.tick(member.literals.length);
    return member.literals.flatMap((literal, index) =>
      this.predicateOf(literal) === predicate ? { member, index } : [],
    );
  }

  predicateOf(literal: Literal): SymbolId {
    return this.bank.symbol(atomOf(literal));
  }

  sizeOf(literals: readonly Literal[]): number {
    return literals.reduce((sum, literal) => sum + this.bank.size(atomOf(literal)), 0);
  }

  isSmall({ size }: Member): boolean {
    return size <= MOST_SYMBOLS;
  }

  /**
   * Returns nothing if there is no resolvent, or if it is a tautology even without its literals of that predicate. With
   * equality any two atoms of a predicate may clash, so the resolvent is *flat*: it says that some arguments differ.
   */
  resolvent(negative: Occurrence, positive: Occurrence): Resolvent | undefined {
    const { bank, unifier } = this;
    bank.work.tick(TICKS_PER_RESOLVENT);
    const [own, others] = [negative.member.literals, this.renamed(positive.member.literals)];
    const [denied, asserted] = [atomOf(own[negative.index]), atomOf(others[positive.index])];
    const rest = [...own.toSpliced(negative.index, 1), ...others.toSpliced(positive.index, 1)];
    unifier.clear();
    if (!this.hasEquality && !this.unify(denied, asserted)) return undefined;
    const steps: Resolvent['steps'] = this.hasEquality
      ? this.flatSteps(rest, denied, asserted)
      : [{ rule: 'resolution', literals: this.applied(rest) }];
    const { literals } = steps[steps.length - 1];
    if (this.isTautology(literals.filter((literal) => this.predicateOf(literal) !== bank.symbol(denied))))
      return undefined;
    return { literals, steps, parents: [negative.member, positive.member] };
  }

  /** The resolvent counts as a part of the formula of `heir`. */
  addResolvent({ parents, steps }: Resolvent, heir: Member): void {
    let origins: readonly Step[] = parents.map(({ clause }) => clause.origin);
    for (const { rule, literals } of steps)
      origins = [{ kind: 'clause', rule, literals: flatClause(this.bank, literals), parents: origins }];
    const origin = origins[0] as ClauseStep;
    this.add({ ...heir.clause, literals: origin.literals, origin });
  }

  toProblem(): Problem {
    const { problem, signature } = this;
    const clauses = Array.from(this.members, ({ clause }) => clause);
    return { ...problem, signature, clauses, original: problem.original ?? problem.clauses };
  }

  /** The flat resolvent, and then what remains as each new literal X ≠ t or t ≠ t is resolved away. */
  private flatSteps(rest: readonly Literal[], denied: Term, asserted: Term): Resolvent['steps'] {
    const { bank, signature, unifier } = this;
    const differences = signature.symbols[bank.symbol(denied)].argumentSorts.map((sort, i) =>
      literalOf(
        bank.application(signature.equality(sort), [bank.argument(denied, i), bank.argument(asserted, i)]),
        false,
      ),
    );
    let literals = [...rest, ...differences];
    const steps: Resolvent['steps'][number][] = [{ rule: 'flat_resolution', literals }];
    for (let i = rest.length; i < literals.length && this.sizeOf(literals) <= 2 * MOST_SYMBOLS;) {
      const [left, right] = [leftSide(bank, literals[i]), rightSide(bank, literals[i])];
      unifier.clear();
      if ((left === right || isVariable(left) || isVariable(right)) && this.unify(left, right))
        steps.push({ rule: 'equality_resolution', literals: (literals = this.applied(literals.toSpliced(i, 1))) });
      else i++;
    }
    return steps;
  }

  private unify(left: Term, right: Term): boolean {
    return this.bank.work.briefly(() => this.unifier.unify(left, right));
  }

  private applied(literals: readonly Literal[]): Literal[] {
    return literals.map((literal) => withAtom(literal, this.unifier.apply(atomOf(literal))));
  }

  private renamed(literals: readonly Literal[]): Literal[] {
    const values: Term[] = [];
    for (const literal of literals)
      for (const each of variablesIn(this.bank, atomOf(literal)))
        values[variableNumber(each)] = variable(variableNumber(each), VariableBank.Renamed);
    return literals.map((literal) => withAtom(literal, instantiate(this.bank, atomOf(literal), values)));
  }

  private isTautology(literals: readonly Literal[]): boolean {
    const { bank } = this;
    bank.work.tick(literals.length ** 2);
    const isTrue = (literal: Literal): boolean =>
      (isEquation(bank, literal) && leftSide(bank, literal) === rightSide(bank, literal)) ||
      literals.some((other) => !isPositive(other) && haveSameAtom(bank, literal, other));
    return literals.filter(isPositive).some(isTrue);
  }
}

/** Applies a technique to the clauses. If a unification takes too long or builds too large a term, they stay as they are. */
export function simplifiedBy(problem: Problem, work: WorkCounter, round: (set: ClauseSet) => boolean): Problem {
  let set: ClauseSet | undefined;
  try {
    set = new ClauseSet(problem);
    while (!set.isOutOfWork && round(set));
    return set.toProblem();
  } catch (error) {
    if (error instanceof TermTooLarge || error instanceof TooLong) return problem;
    throw error;
  } finally {
    work.tick(set?.bank.work.ticks() ?? 0);
  }
}
