/**
 * An incremental SAT solver by conflict-driven clause learning, with two watched literals and saved phases.
 *
 * Splitting asks after every few clauses, and pays for each value that changes. So the assignment stays between calls,
 * and a new clause undoes only as much of it as it must.
 */
import { IntTable } from '../term/ints';
import type { WorkCounter } from '../term/work';
import { negation, positiveLiteral, SatClause, type SatLiteral, variableOf } from './clause';
import { DecisionQueue, NO_VARIABLE } from './decision-queue';
import { Trail } from './trail';

const CONFLICTS_BETWEEN_RESTARTS = 100;
const TICKS_PER_ASSIGNMENT = 8;
const TICKS_PER_WATCH = 3;
const TICKS_PER_CONFLICT = 200;

export class SatSolver<Origin> {
  private readonly queue = new DecisionQueue();
  readonly trail = new Trail<Origin>(this.queue);
  /** By literal. */
  private readonly watchers: SatClause<Origin>[][] = [[], []];
  /** By variable, the number of the last conflict whose analysis met it. */
  private readonly seenIn = new IntTable();
  private conflicts = 0;
  private emptyClause: SatClause<Origin> | undefined = undefined;

  constructor(private readonly work: WorkCounter) {}

  /** Returns a literal of the new variable, which stays false until a clause needs it. */
  newLiteral(negated: boolean): SatLiteral {
    const variable = this.watchers.length >> 1;
    const literal = negated ? negation(positiveLiteral(variable)) : positiveLiteral(variable);
    this.watchers.push([], []);
    this.trail.addVariable(negation(literal));
    this.queue.add(variable);
    return literal;
  }

  add(clause: SatClause<Origin>): void {
    if (this.emptyClause !== undefined) return;
    const { trail } = this;
    const falseSince = (literal: SatLiteral): number =>
      trail.isFalse(literal) ? trail.levelOf(literal) : trail.level + 1;
    const [first, second] = clause.literals.sort((a, b) => falseSince(b) - falseSince(a));
    if (first === undefined || falseSince(first) === 0) {
      this.emptyClause = trail.withoutFalseLiterals(clause);
      return;
    }
    if (second !== undefined) this.watch(clause);
    const unitLevel = second === undefined ? 0 : falseSince(second);
    if (unitLevel > trail.level || (trail.isTrue(first) && trail.levelOf(first) <= unitLevel)) return;
    if (falseSince(first) === unitLevel) return trail.backtrack(unitLevel - 1);
    trail.backtrack(unitLevel);
    trail.imply(first, clause);
  }

  /** Returns the empty clause with its derivation, or else leaves a model of all clauses on the trail. */
  solve(): SatClause<Origin> | undefined {
    const { trail } = this;
    for (let conflicts = 0; this.emptyClause === undefined;) {
      const conflict = this.propagate();
      if (conflict === undefined) {
        const variable = this.queue.next(trail);
        if (variable === NO_VARIABLE) break;
        trail.decide(variable);
      } else {
        this.add(trail.level === 0 ? conflict : this.learn(conflict));
        if (++conflicts % CONFLICTS_BETWEEN_RESTARTS === 0) this.restart();
      }
    }
    return this.emptyClause;
  }

  /** After `solve`: whether the literal is true in the model. A variable that is newer than that is set to make it so. */
  tryToSatisfy(literal: SatLiteral): boolean {
    const { trail } = this;
    if (!trail.isAssigned(variableOf(literal))) trail.assume(literal);
    return trail.isTrue(literal);
  }

  private restart(): void {
    this.work.poll();
    this.trail.backtrack(0);
  }

  private watch(clause: SatClause<Origin>): void {
    this.watchers[clause.literals[0]].push(clause);
    this.watchers[clause.literals[1]].push(clause);
  }

  /** Returns a clause that has become false, if there is one. */
  private propagate(): SatClause<Origin> | undefined {
    const { trail } = this;
    for (; trail.propagated < trail.literals.length; trail.propagated++) {
      const falsified = negation(trail.literals.at(trail.propagated));
      const clauses = this.watchers[falsified];
      this.work.tick(TICKS_PER_ASSIGNMENT + TICKS_PER_WATCH * clauses.length);
      for (let i = clauses.length - 1; i >= 0; i--) {
        const clause = clauses[i];
        const { literals } = clause;
        const other = literals[0] ^ literals[1] ^ falsified;
        if (trail.isTrue(other)) continue;
        let k = 2;
        while (k < literals.length && trail.isFalse(literals[k])) k++;
        this.work.tick(k);
        if (k < literals.length) {
          literals[0] = other;
          literals[1] = literals[k];
          literals[k] = falsified;
          this.watchers[literals[1]].push(clause);
          clauses[i] = clauses[clauses.length - 1];
          clauses.pop();
        } else if (trail.isFalse(other)) {
          return clause;
        } else {
          trail.imply(other, clause);
        }
      }
    }
    return undefined;
  }

  /** Resolves the conflict with reasons until one literal of the current level is left: the first unique implication point. */
  private learn(conflict: SatClause<Origin>): SatClause<Origin> {
    const { trail, seenIn, queue } = this;
    const number = ++this.conflicts;
    const earlier: SatLiteral[] = [];
    const antecedents: SatClause<Origin>[] = [];
    const met: number[] = [];
    let unresolved = 0;
    let index = trail.literals.length;
    do {
      const clause = antecedents.length === 0 ? conflict : trail.reasonOf(trail.literals.at(index));
      antecedents.push(clause);
      for (const literal of clause.literals) {
        if (seenIn.get(variableOf(literal)) === number) continue;
        seenIn.set(variableOf(literal), number);
        met.push(variableOf(literal));
        if (trail.levelOf(literal) === trail.level) unresolved++;
        else earlier.push(literal);
      }
      do index--;
      while (seenIn.get(variableOf(trail.literals.at(index))) !== number);
    } while (--unresolved > 0);

    const needed = earlier.filter((literal) => !this.isImpliedBySeen(literal));
    for (const literal of earlier) if (this.isImpliedBySeen(literal)) antecedents.push(trail.reasonOf(literal));
    for (const variable of met.sort((a, b) => queue.stampOf(a) - queue.stampOf(b))) queue.moveToFront(variable);
    this.work.tick(TICKS_PER_CONFLICT + 3 * TICKS_PER_ASSIGNMENT * met.length);
    return new SatClause([negation(trail.literals.at(index)), ...needed], undefined, antecedents.reverse());
  }

  /** Whether the literal is false by a reason that has only literals of the conflict being analysed. */
  private isImpliedBySeen(literal: SatLiteral): boolean {
    const { trail } = this;
    if (trail.isDecision(literal)) return false;
    return trail.reasonOf(literal).literals.every((other) => this.seenIn.get(variableOf(other)) === this.conflicts);
  }
}
